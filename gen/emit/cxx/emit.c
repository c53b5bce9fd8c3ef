/* The states are those of a C parser, from the same graph and the same printer. Around them this
 * puts the class, and the steps as runtime/cxx defines them. */
#include "emit/cxx/emit.h"

#include "base/embedded.h"
#include "emit/c_text.h"
#include "emit/cxx/class.h"
#include "emit/cxx/limits.h"
#include "emit/cxx/members.h"
#include "emit/cxx/outline.h"
#include "emit/cxx/values.h"
#include "emit/lists.h"
#include "emit/marks.h"
#include "emit/parser/direct.h"
#include "emit/parser/symbols.h"
#include "emit/parser/tables.h"
#include "flow/stores.h"
#include "system/files.h"

#include <string.h>

enum { MOST_ACTION_BYTES_IN_ONE_FUNCTION = 8000 };

/* The states, and what the run-time code has to know of them. */
typedef struct {
    Engine engine;
    bool is_split;
    int unguarded_run;
} States;

static Features cxx_features(Arena *arena, const Automaton *automaton, const EmitOptions *options)
{
    const Grammar *grammar = automaton->grammar;
    const Settings *settings = &grammar->settings;
    const Survey survey = survey_grammar(arena, grammar);
    Features features = {.direct = options->backend == BACKEND_DIRECT,
                         .destructors = grammar_has_destructors(grammar),
                         .forms = survey_has_forms(&survey),
                         .resumes = automaton_shifts_error(automaton),
                         .context = settings->message_style != MESSAGE_SIMPLE,
                         .survey.macro_with_static = survey.macro_with_static};
    features.full_trace = !features.direct || options->flow.plain || settings->trace ||
                          survey_has(&survey.unconditional, "YYDEBUG");
    features.goto_tables = !features.direct || settings->lac;
    features.action_tables = features.goto_tables || features.context;
    const bool every_step = features.full_trace || settings->lac;
    features.flow = (FlowNeeds){.every_read = features.full_trace,
                                .every_step = every_step,
                                .exact_stack = every_step,
                                .error_state = features.context,
                                .lac = settings->lac};
    plan_values(arena, grammar, features.full_trace, &features.flow);
    return features;
}

/* A symbol_type holds a kind and no code, so the states take each token's number as its code. */
static const Grammar *with_kinds_as_codes(Arena *arena, const Grammar *grammar)
{
    Grammar *copy = COPY_ARRAY(arena, Grammar, grammar, 1);
    Symbol *symbols = COPY_ARRAY(arena, Symbol, grammar->symbols, grammar->symbol_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        symbols[token].code = token;
    copy->symbols = symbols;
    return copy;
}

/* C++ actions grow manyfold by inlining, which the size of the graph does not show. */
static bool has_bulky_actions(const Grammar *grammar)
{
    size_t bytes = 0;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Code *action = grammar->rules[id].action;
        for (int i = 0; action != NULL && i < action->pieces.count; i++)
            bytes += (size_t)action->pieces.items[i].length;
    }
    return bytes > MOST_ACTION_BYTES_IN_ONE_FUNCTION;
}

static States direct_states(Arena *arena, const Emitter *emitter, Emitted *result)
{
    Emitter by_kinds = *emitter;
    Automaton automaton = *emitter->automaton;
    by_kinds.grammar = automaton.grammar = with_kinds_as_codes(emitter->arena, emitter->grammar);
    by_kinds.automaton = &automaton;
    EmitOptions options = *emitter->options;
    if (options.flow.layout == LAYOUT_BY_SIZE && !options.flow.plain &&
        has_bulky_actions(emitter->grammar))
        options.flow.layout = LAYOUT_SPLIT;
    by_kinds.options = &options;
    Listing listing = {0};
    const DirectParser direct = direct_plan(&by_kinds);
    const Engine engine = direct_engine(&direct, emitter->options->keeps_listing ? &listing : NULL);
    result->block_count = direct.graph->nodes.count;
    result->function_count = direct.partition.function_count;
    result->listing = copy_listing(arena, &listing);
    return (States){engine, direct.partition.function_count > 1, direct.graph->unguarded_run};
}

static States table_states(const Emitter *emitter)
{
    Text cases = {.arena = emitter->arena};
    for (RuleId id = 1; id < emitter->grammar->rule_count; id++) {
        text_printf(&cases, "    case %d:\n", id);
        cxx_steps.reduce(&cases, emitter, id);
        text_add(&cases, "    break;\n");
    }
    const char *states =
        cxx_fill(emitter->arena, "templates/cxx/table_states.cc.in",
                 (const Hole[]){{"reductions", text_string(&cases)}, {NULL, NULL}});
    return (States){{"", states, "", ""}, false, 0};
}

static const char *state_facts(const Emitter *emitter, const States *states)
{
    Text text = {.arena = emitter->arena};
    text_printf(&text, "#define YYSPLIT %d\n#define YYIF_SPLIT(...)%s\n", states->is_split,
                states->is_split ? " __VA_ARGS__" : "");
    text_printf(&text, "#define YYUNGUARDED_RUN %d\n", states->unguarded_run);
    text_printf(&text, "#define YYSTATE_COUNT %d\n", emitter->automaton->state_count);
    return text_string(&text);
}

static const char *prelude_part(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    Arena *arena = emitter->arena;
    const char *token = settings->locations ? ", &yyla.value, &yyla.location" : ", &yyla.value";
    const char *arguments =
        arena_printf(arena, "%s%s", settings->cxx.token_constructor ? "" : token,
                     and_names(arena, &settings->lex_parameters));
    const char *error_type = variant_type(emitter->grammar, SYMBOL_ERROR);
    Text text = {.arena = arena};
    text_printf(&text, "#define YYPARSER %s\n", settings->cxx.class_name);
    text_printf(&text, "#define YYTRACING %sDEBUG\n", emitter->upper_prefix);
    text_printf(&text, "#define YYCALL_LEX() yylex(%s)\n" MARK_OPTIONAL,
                without_and(arguments, ""));
    text_printf(&text, "#define YYFINAL %d\n", emitter->automaton->final_state);
    text_printf(&text, "#define YYMAKE_ERROR_VALUE(yyvalue) %s\n",
                error_type != NULL ? arena_printf(arena, "(yyvalue).emplace<%s>()", error_type)
                                   : "static_cast<void>(0)");
    text_printf(&text, "%s\n" MARK_OPTIONAL_END "%s\n", embedded_text("runtime/parser/prelude.h"),
                embedded_text("runtime/cxx/prelude.hh"));
    return text_string(&text);
}

static const char *tables_part(const Emitter *emitter, const States *states)
{
    Text text = {.arena = emitter->arena};
    text_add(&text, MARK_OPTIONAL);
    if (emitter->features.action_tables) {
        emit_tables(&text, emitter);
        text_printf(&text, "%s\n", embedded_text("runtime/parser/tables.h"));
    }
    text_add(&text, "#if YYTRACING\n");
    emit_rule_heads(&text, emitter);
    emit_rule_lines(&text, emitter);
    text_printf(&text, "#endif\n\n%s\n", embedded_text("runtime/parser/direct.h"));
    if (states->is_split)
        text_printf(&text, "%s\n", embedded_text("runtime/parser/depth.h"));
    text_add(&text, MARK_OPTIONAL_END);
    return text_string(&text);
}

static const char *initial_actions(const Emitter *emitter)
{
    const CodeList *actions = &emitter->grammar->code.initial_actions;
    Text text = {.arena = emitter->arena};
    for (int i = 0; i < actions->count; i++)
        user_code_write(&text, &emitter->writer, actions->items[i],
                        &(CodeScope){"yyla.value", "yyla.location", NO_SYMBOL, 0});
    return text_string(&text);
}

static const char *epilogue_part(const Emitter *emitter)
{
    const UserCode *code = &emitter->grammar->code;
    Text text = {.arena = emitter->arena};
    user_code_write_all(&text, &emitter->writer, &code->epilogue_blocks);
    if (code->epilogue != NULL)
        user_code_write(&text, &emitter->writer, code->epilogue, NULL);
    return text_string(&text);
}

static const char *grammar_in_comment(const Emitter *emitter)
{
    Text text = {.arena = emitter->arena};
    c_comment_text(&text, emitter->options->grammar_path);
    return text_string(&text);
}

static Text fill_implementation(Arena *result_arena, const Emitter *emitter, const States *states,
                                const char *interface)
{
    Arena *arena = emitter->arena;
    const UserCode *code = &emitter->grammar->code;
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    const char *prefix = emitter->settings->name_prefix;
    const char *header = emitter->options->header_path;
    Text initialisers = {.arena = arena};
    Text uses = {.arena = arena};
    for (int i = 0; i < parameters->count; i++) {
        const char *name = parameters->items[i].name;
        text_printf(&initialisers, "%s %s(%s_yyarg)", i == 0 ? "\n    :" : ",", name, name);
        text_printf(&uses, "    static_cast<void>(this->%s);\n", name);
    }
    const Hole holes[] = {
        {"version", emitter->options->version},
        {"grammar", grammar_in_comment(emitter)},
        {"facts", cxx_facts(emitter, state_facts(emitter, states))},
        {"top", cxx_code(emitter, &code->top)},
        {"renames",
         strcmp(prefix, "yy") == 0 ? "" : arena_printf(arena, "#define yylex %slex", prefix)},
        {"early_prologue", cxx_code(emitter, &code->early_prologue)},
        {"interface", header != NULL
                          ? arena_printf(arena, "#include \"%s\"", base_name(header))
                          : arena_printf(arena, MARK_VERBATIM "%s" MARK_VERBATIM_END, interface)},
        {"late_prologue", cxx_code(emitter, &code->late_prologue)},
        {"code", cxx_code(emitter, &code->plain)},
        {"prelude", prelude_part(emitter)},
        {"open", cxx_open_namespace(emitter)},
        {"tables", tables_part(emitter, states)},
        {"symbols", cxx_symbol_members(emitter)},
        {"runtime",
         arena_printf(arena, "\n%s\n%s\n%s\n",
                      emitter->features.forms ? embedded_text("runtime/cxx/forms.hh") : "",
                      embedded_text("runtime/cxx/stack.hh"),
                      embedded_text("runtime/cxx/steps.hh"))},
        {"functions", states->engine.functions},
        {"entries", states->engine.entries},
        {"resume", states->engine.resume},
        {"states", states->engine.states},
        {"recovery", embedded_text("runtime/cxx/recovery.hh")},
        {"initial_action", initial_actions(emitter)},
        {"formals", cxx_formals(emitter)},
        {"initialisers", text_string(&initialisers)},
        {"uses", text_string(&uses)},
        {"close", cxx_close_namespace(emitter)},
        {"epilogue", epilogue_part(emitter)},
        {NULL, NULL}};
    const Text text = cxx_settle(arena, cxx_fill(arena, "templates/cxx/parser.cc.in", holes));
    return user_code_number_lines(result_arena, &text, emitter->options->parser_path);
}

static Text fill_cxx_header(Arena *arena, const Emitter *emitter, const char *body,
                            const char *path)
{
    Text header = {.arena = emitter->arena};
    template_fill(&header, "templates/header/header.h.in",
                  (const Hole[]){{"version", emitter->options->version},
                                 {"grammar", grammar_in_comment(emitter)},
                                 {"interface", body},
                                 {NULL, NULL}});
    return user_code_number_lines(arena, &header, path);
}

Emitted emit_cxx_parser(Arena *arena, const Automaton *automaton, const EmitOptions *options,
                        Diagnostics *diag)
{
    Emitted result = {0};
    Arena *scratch = arena_child(arena);
    const Grammar *grammar = automaton->grammar;
    const Emitter emitter = {.arena = scratch,
                             .automaton = automaton,
                             .grammar = grammar,
                             .settings = &grammar->settings,
                             .options = options,
                             .writer = {.grammar = grammar, .grammar_path = options->grammar_path},
                             .features = cxx_features(scratch, automaton, options),
                             .upper_prefix = c_upper_case(scratch, grammar->settings.api_prefix),
                             .members = &cxx_steps};
    check_cxx_limits(&emitter, diag);
    if (!diag_failed(diag)) {
        const char *interface = cxx_interface(&emitter);
        const States states = emitter.features.direct ? direct_states(arena, &emitter, &result)
                                                      : table_states(&emitter);
        result.parser = fill_implementation(arena, &emitter, &states, interface);
        if (options->header_path != NULL)
            result.header = fill_cxx_header(arena, &emitter, interface, options->header_path);
        if (options->location_path != NULL)
            result.location_header = fill_cxx_header(
                arena, &emitter, cxx_location_classes(&emitter), options->location_path);
    }
    arena_free(scratch);
    return result;
}

void emit_cxx_position_header(Text *out, const Settings *settings)
{
    template_fill(
        out, "templates/cxx/position.hh.in",
        (const Hole[]){{"include", cxx_location_include(out->arena, settings)}, {NULL, NULL}});
}

void emit_cxx_stack_header(Text *out)
{
    text_add(out, embedded_text("templates/cxx/stack.hh.in"));
}
