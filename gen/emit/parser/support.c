#include "emit/parser/support.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/parser/interface.h"
#include "emit/parser/mending.h"
#include "emit/parser/parameters.h"
#include "emit/parser/symbols.h"
#include "emit/parser/tables.h"
#include "emit/scanner/scanner.h"
#include "flow/guards.h"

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
        {"YYSPLIT", direct != NULL && direct->partition.function_count > 1},
        {"YYUNGUARDED_RUN", direct != NULL && direct->graph->guarded ? LONGEST_UNGUARDED_RUN : 0},
        {"YYLOCATIONS", settings->locations},
        {"YYDESTRUCTORS", features->destructors},
        {"YYINITIAL_ACTION", grammar->code.initial_actions.count > 0},
        {"YYERROR_RULES", features->error_rules},
        {"YYMENDS", features->mends},
        {"YYBACKS_UP", features->backs_up},
        {"YYLAC", settings->lac},
        {"YYGOTO_TABLES", features->goto_tables},
        {"YYFULL_TRACE", features->full_trace},
        {"YYSCANNER", emitter->scanner != NULL},
        {"YYFREESTANDING", settings->freestanding},
    };
    define_all(out, constants, COUNT_OF(constants));
    const char *upper = emitter->upper_prefix;
    text_printf(out, "#define YYTRACING %sDEBUG\n", upper);
    text_printf(out, "#if defined %sLTYPE_IS_TRIVIAL && %sLTYPE_IS_TRIVIAL\n", upper, upper);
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

static void emit_first_entry(Text *out, const DirectParser *direct)
{
    const char *function = "yystates";
    int entry = 0;
    if (direct != NULL) {
        const NodeId first = direct->graph->entries.items[0].node;
        function = direct_function_name(direct, direct->partition.function_of[first]);
        entry = direct->partition.head_number[first];
    }
    text_printf(
        out,
        "static YYAPART yystate_code %s;\n#define YYFIRST_CODE %s\n#define YYFIRST_ENTRY %d\n\n",
        function, function, entry);
}

static void emit_profiling(Text *out, const DirectParser *direct)
{
    const Graph *graph = direct->graph;
    text_printf(out, "#define YYCOUNTERS %d\n", graph->counter_count);
    text_printf(out, "#define YYPROFILE_HEADING \"pici-profile %lu %d\\n\"\n",
                (unsigned long)graph->fingerprint, graph->counter_count);
    text_add(out, "#define YYPROFILE_PATH ");
    c_string(out, direct->emitter->options->flow.profile_output);
    text_char(out, '\n');
    include_if(out, true, "runtime/parser/profile.h");
}

/* Actions may use the name that a prefix would have given to a global yynerrs. */
static void emit_error_count_alias(Text *out, const Emitter *emitter)
{
    const char *prefix = emitter->settings->name_prefix;
    if ((emitter->features.pure || emitter->features.push) && strcmp(prefix, "yy") != 0)
        text_printf(out, "#define %snerrs yynerrs\n\n", prefix);
}

void emit_support(Text *out, const Emitter *emitter, const DirectParser *direct)
{
    const Features *features = &emitter->features;
    const Settings *settings = emitter->settings;
    const bool words_message =
        settings->message_style == MESSAGE_VERBOSE || settings->message_style == MESSAGE_DETAILED;
    emit_constants(out, emitter, direct);
    include_if(out, true, "runtime/parser/prelude.h");
    include_if(out, settings->locations, "runtime/parser/locations.h");
    emit_symbol_data(out, emitter);
    if (emitter->scanner != NULL)
        emit_scanner(out, emitter->scanner, &emitter->writer);
    emit_parameter_macros(out, emitter);
    if (features->mends)
        emit_mending_state(out, emitter);
    include_if(out, true, "runtime/parser/state.h");
    emit_error_count_alias(out, emitter);
    include_if(out, true, "runtime/parser/trace.h");
    emit_printer(out, emitter);
    if (features->destructors)
        emit_destructor(out, emitter);
    include_if(out, true, "runtime/parser/stack.h");
    include_if(out, true, "runtime/parser/discard.h");
    include_if(out, true, "runtime/parser/calls.h");
    if (features->action_tables)
        emit_tables(out, emitter);
    include_if(out, features->action_tables, "runtime/parser/tables.h");
    include_if(out, settings->lac, "runtime/recovery/lac.h");
    include_if(out, features->context, "runtime/recovery/context.h");
    include_if(out, words_message, "runtime/recovery/message.h");
    emit_error_targets(out, emitter);
    include_if(out, true, "runtime/recovery/recovery.h");
    if (features->mends)
        emit_mending(out, emitter);
    if (direct != NULL && direct->graph->counter_count > 0)
        emit_profiling(out, direct);
    emit_first_entry(out, direct);
    include_if(out, true, "runtime/parser/depth.h");
    include_if(out, true, "runtime/parser/driver.h");
    include_if(out, true, "runtime/parser/steps.h");
    include_if(out, features->direct, "runtime/parser/direct.h");
}
