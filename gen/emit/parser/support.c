#include "emit/parser/support.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/includes.h"
#include "emit/marks.h"
#include "emit/parser/interface.h"
#include "emit/parser/mending.h"
#include "emit/parser/parameters.h"
#include "emit/parser/symbols.h"
#include "emit/parser/tables.h"
#include "emit/parser/tree.h"
#include "emit/scanner/scanner.h"

#include <string.h>

typedef struct {
    const char *name;
    int value;
} Constant;

static void define_all(Text *out, const Constant *constants, int count)
{
    for (int i = 0; i < count; i++)
        text_printf(out, "#define %s %d\n", constants[i].name, constants[i].value);
}

void emit_switches(Text *out, const Emitter *emitter)
{
    const Constant switches[] = {{"YYPURE", (int)emitter->settings->purity},
                                 {"YYPUSH", emitter->features.push},
                                 {"YYPULL", emitter->features.pull}};
    define_all(out, switches, COUNT_OF(switches));
}

static bool is_split(const DirectParser *direct)
{
    return direct != NULL && direct->partition.function_count > 1;
}

static bool words_messages(const Settings *settings)
{
    return settings->message_style == MESSAGE_VERBOSE ||
           settings->message_style == MESSAGE_DETAILED;
}

/* settle_conditions expands these, so they are in no output. */
static void emit_shorthands(Text *out, const Emitter *emitter, const DirectParser *direct)
{
    const Features *features = &emitter->features;
    const Settings *settings = emitter->settings;
    const Constant shorthands[] = {
        {"YYAND_LOCATION", settings->locations},
        {"YYAND_PURE", features->pure},
        {"YYIF_LOCATIONS", settings->locations},
        {"YYIF_LINES", settings->lines},
        {"YYIF_TREE", settings->tree},
        {"YYIF_INCLUDES", settings->include_depth > 0},
        {"YYIF_RICH", features->rich},
        {"YYAND_RICH", features->rich},
        {"YYAND_SCANNER", emitter->scanner != NULL},
        {"YYIF_PURE", features->pure},
        {"YYIF_PULL", !features->push},
        {"YYIF_SPLIT", is_split(direct)},
        {"YYIF_AHEAD", features->traces_ahead},
        {"YYAND_AHEAD", features->traces_ahead},
        {"YYIF_LAC", settings->lac},
        {"YYIF_JUMPS", features->survey.jumps},
        {"YYIF_MARKING", features->asks_inserted},
        {"YYIF_FULL_TRACE", features->full_trace},
        {"YYIF_COUNTING_SHIFTS", features->error_rules || features->shows_error_status},
    };
    for (int i = 0; i < COUNT_OF(shorthands); i++) {
        const char *text =
            starts_with(shorthands[i].name, "YYAND") ? " , __VA_ARGS__" : " __VA_ARGS__";
        text_printf(out, "#define %s(...)%s\n", shorthands[i].name,
                    shorthands[i].value ? text : "");
    }
}

static void emit_constants(Text *out, const Emitter *emitter, const DirectParser *direct)
{
    const Features *features = &emitter->features;
    const Settings *settings = emitter->settings;
    const Grammar *grammar = emitter->grammar;
    const Constant constants[] = {
        {"YYNTOKENS", grammar->token_count},
        {"YYNNTS", grammar->symbol_count - grammar->token_count},
        {"YYNRULES", grammar->rule_count},
        {"YYNSTATES", emitter->automaton->state_count},
        {"YYFINAL", emitter->automaton->final_state},
        {"YYERROR_CODE", grammar->symbols[SYMBOL_ERROR].code},
        {"YYUNDEF_CODE", grammar->symbols[SYMBOL_UNDEFINED].code},
        {"YYSTYLE_SIMPLE", MESSAGE_SIMPLE},
        {"YYSTYLE_VERBOSE", MESSAGE_VERBOSE},
        {"YYSTYLE_CUSTOM", MESSAGE_CUSTOM},
        {"YYMESSAGES", (int)settings->message_style},
        {"YYDIRECT", features->direct},
        {"YYSPLIT", is_split(direct)},
        {"YYUNGUARDED_RUN", direct != NULL ? direct->graph->unguarded_run : 0},
        {"YYLOCATIONS", settings->locations},
        {"YYLINES", settings->lines},
        {"YYTREE", settings->tree},
        {"YYDESTRUCTORS", features->destructors},
        {"YYFORMS", features->forms},
        {"YYINITIAL_ACTION", grammar->code.initial_actions.count > 0},
        {"YYRESUMES", features->resumes},
        {"YYSHOWS_ERROR_STATUS", features->shows_error_status},
        {"YYREPAIRS", settings->recovery == RECOVERY_REPAIR},
        {"YYIN_PICI", 0},
        {"YYRETRIES", features->retries},
        {"YYRICH", features->rich},
        {"YYPEEKS", features->peeks},
        {"YYASKS_INSERTED", features->asks_inserted},
        {"YYWORDS_MESSAGES", words_messages(settings)},
        {"YYPRINTERS", has_printers(grammar)},
        {"YYBARE_SLOTS", features->bare_slots},
        {"YYBISON_LOCALS", features->survey.reads_stack},
        {"YYCOUNTERS", direct != NULL ? direct->graph->counter_count : 0},
        {"YYMENDS", features->mends},
        {"YYBACKS_UP", features->backs_up},
        {"YYFALLBACKS", grammar->has_fallbacks},
        {"YYSCAN_INCLUDES", settings->include_depth},
        {"YYLAC", settings->lac},
        {"YYGOTO_TABLES", features->goto_tables},
        {"YYFULL_TRACE", features->full_trace},
        {"YYTRACES_AHEAD", features->traces_ahead},
        {"YYSCANNER", emitter->scanner != NULL},
        {"YYFREESTANDING", settings->freestanding},
    };
    define_all(out, constants, COUNT_OF(constants));
    const char *upper = emitter->upper_prefix;
    text_printf(out, "#define YYTRACING %sDEBUG\n", upper);
    text_printf(out, "#if YYLINES && defined %sLTYPE_IS_TRIVIAL && %sLTYPE_IS_TRIVIAL\n", upper,
                upper);
    text_add(out, "#define YYPLAIN_LOCATIONS 1\n#else\n#define YYPLAIN_LOCATIONS 0\n#endif\n");
    emit_special_token_macros(out, emitter);
    text_char(out, '\n');
}

static void include_if(Text *out, bool wanted, const char *path)
{
    if (wanted) {
        text_add(out, embedded_text(path));
        text_char(out, '\n');
    }
}

static void emit_error_targets(Text *out, const Emitter *emitter)
{
    const Automaton *automaton = emitter->automaton;
    Text cases = {.arena = out->arena};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const Action action = automaton_action(automaton, id, SYMBOL_ERROR);
        if (action.kind == ACTION_SHIFT)
            text_printf(&cases, "    case %d:\n        return %d;\n", id, action.target);
    }
    /* Without error rules the slots need not hold states at all. */
    template_fill(out, "templates/parser/error_targets.c.in",
                  (const Hole[]){{"state", cases.length > 0 ? "YYSTATE_OF(*yyat)" : "0"},
                                 {"cases", text_string(&cases)},
                                 {NULL, NULL}});
}

static void emit_profiling(Text *out, const DirectParser *direct)
{
    const Graph *graph = direct->graph;
    text_printf(out, "#define YYPROFILE_HEADING \"pici-profile %lu %d\\n\"\n",
                (unsigned long)graph->fingerprint, graph->counter_count);
    text_add(out, "#define YYPROFILE_PATH ");
    c_string(out, direct->emitter->options->flow.profile_output);
    text_char(out, '\n');
    text_printf(out, "%s\n",
                includes_guarded(out->arena, direct->emitter->grammar,
                                 embedded_text("runtime/parser/profile.h")));
}

/* Actions may use the name that a prefix would have given to a global yynerrs. */
static void emit_error_count_alias(Text *out, const Emitter *emitter)
{
    const char *prefix = emitter->settings->name_prefix;
    if ((emitter->features.pure || emitter->features.push) && strcmp(prefix, "yy") != 0)
        text_printf(out, "#define %snerrs yynerrs\n\n", prefix);
}

static void emit_scanner_part(Text *out, const Emitter *emitter)
{
    text_add(out, MARK_OPTIONAL_END);
    emit_scanner(out, emitter->scanner, &emitter->writer);
    text_add(out, MARK_OPTIONAL);
}

static void emit_recovery(Text *out, const Emitter *emitter)
{
    const Features *features = &emitter->features;
    const Settings *settings = emitter->settings;
    include_if(out, settings->lac || features->mends || features->rich, "runtime/recovery/host.h");
    include_if(out, settings->lac || features->mends, "runtime/recovery/trial.h");
    include_if(out, settings->lac, "runtime/recovery/lac.h");
    include_if(out, features->context, "runtime/recovery/context.h");
    include_if(out, words_messages(settings), "runtime/recovery/message.h");
    emit_error_targets(out, emitter);
    include_if(out, true, "runtime/recovery/recovery.h");
    if (features->mends || features->rich)
        emit_mending(out, emitter);
}

void emit_support(Text *out, const Emitter *emitter, const DirectParser *direct)
{
    const Features *features = &emitter->features;
    text_add(out, MARK_OPTIONAL);
    emit_shorthands(out, emitter, direct);
    emit_constants(out, emitter, direct);
    text_add(out, includes_guarded(out->arena, emitter->grammar,
                                   embedded_text("runtime/parser/library.h")));
    include_if(out, true, "runtime/parser/prelude.h");
    include_if(out, true, "runtime/parser/bison_names.h");
    include_if(out, emitter->settings->locations, "runtime/parser/locations.h");
    emit_symbol_data(out, emitter);
    if (features->tree != NULL)
        emit_tree_store(out, emitter);

    if (emitter->scanner != NULL)
        emit_scanner_part(out, emitter);
    emit_parameter_macros(out, emitter);
    if (features->mends)
        emit_mending_state(out, emitter);
    include_if(out, features->forms, "runtime/parser/form_state.h");
    include_if(out, features->rich, "runtime/diagnosis/log_state.h");
    include_if(out, true, "runtime/parser/state.h");
    emit_error_count_alias(out, emitter);
    include_if(out, true, "runtime/parser/trace.h");
    if (has_printers(emitter->grammar))
        emit_printer(out, emitter);
    if (features->destructors)
        emit_destructor(out, emitter);
    include_if(out, true, "runtime/parser/stack.h");
    include_if(out, features->forms, "runtime/parser/forms.h");
    include_if(out, true, "runtime/parser/discard.h");
    if (features->action_tables)
        emit_tables(out, emitter);
    include_if(out, features->action_tables, "runtime/parser/tables.h");
    include_if(out, features->traces_ahead, "runtime/parser/trace_ahead.h");
    emit_recovery(out, emitter);
    if (direct != NULL && direct->graph->counter_count > 0)
        emit_profiling(out, direct);
    include_if(out, true, "runtime/parser/ending.h");
    include_if(out, features->tree != NULL, "runtime/tree/steps.h");
    include_if(out, true, "runtime/parser/steps.h");
    include_if(out, features->direct, "runtime/parser/direct.h");
    include_if(out, is_split(direct), "runtime/parser/depth.h");
    include_if(out, is_split(direct), "runtime/parser/split.h");
    include_if(out, emitter->scanner != NULL && !is_split(direct), "runtime/parser/calls.h");
    text_add(out, MARK_OPTIONAL_END);
}

/* Bison's other names are kept only where a header might use them. */
const char *public_names(const Emitter *emitter)
{
    return arena_printf(emitter->arena, "%s%s", embedded_text("templates/parser/public_names.txt"),
                        emitter->features.survey.includes_own_header
                            ? embedded_text("templates/parser/bison_names.txt")
                            : "");
}
