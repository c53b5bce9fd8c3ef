/* Fills the outlines of the parser and its header. */
#include "emit/parser/emit.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/marks.h"
#include "emit/parser/frame.h"
#include "emit/parser/interface.h"
#include "emit/parser/support.h"
#include "emit/parser/symbols.h"
#include "emit/parser/tables.h"
#include "emit/prune.h"
#include "emit/settle.h"

static const char *part(const Emitter *emitter, void (*emit)(Text *out, const Emitter *emitter))
{
    Text text = {.arena = emitter->arena};
    emit(&text, emitter);
    return text_string(&text);
}

static const char *code_part(const Emitter *emitter, const CodeList *list)
{
    Text text = {.arena = emitter->arena};
    user_code_write_all(&text, &emitter->writer, list);
    return text_string(&text);
}

static void emit_epilogue(Text *out, const Emitter *emitter)
{
    user_code_write_all(out, &emitter->writer, &emitter->grammar->code.epilogue_blocks);
    if (emitter->grammar->code.epilogue != NULL)
        user_code_write(out, &emitter->writer, emitter->grammar->code.epilogue, NULL);
}

static void emit_grammar_name(Text *out, const Emitter *emitter)
{
    c_comment_text(out, emitter->options->grammar_path);
}

Listing copy_listing(Arena *arena, const Listing *listing)
{
    Listing copy = {0};
    for (int i = 0; i < listing->count; i++) {
        ListedNode node = listing->items[i];
        Text code = {.arena = arena_child(arena)};
        text_add(&code, node.code);
        node.label = arena_printf(arena, "%s", node.label);
        node.code = user_code_without_lines(arena, &code);
        PUSH(arena, &copy, node);
        arena_free(code.arena);
    }
    return copy;
}

/* Appends the run-time code to `support`. */
static Engine emit_engine(Arena *arena, const Emitter *emitter, Text *support, Emitted *result)
{
    if (!emitter->features.direct) {
        emit_support(support, emitter, NULL);
        return table_engine(emitter);
    }
    Listing listing = {0};
    const DirectParser direct = direct_plan(emitter);
    result->profile_is_stale =
        emitter->options->flow.profile_text != NULL && !direct.graph->profiled;
    emit_support(support, emitter, &direct);
    const Engine engine = direct_engine(&direct, emitter->options->keeps_listing ? &listing : NULL);
    result->is_kept_whole = direct.is_kept_whole;
    result->block_count = direct.graph->nodes.count;
    result->function_count = direct.partition.function_count;
    result->listing = copy_listing(arena, &listing);
    return engine;
}

static Text fill_parser(Arena *arena, const Emitter *emitter, const char *interface,
                        Emitted *result)
{
    const UserCode *code = &emitter->grammar->code;
    const char *included = emitter->settings->header_include;
    if (included != NULL && *included != '\0' && emitter->options->header_path != NULL)
        interface = arena_printf(emitter->arena, "#include %s\n", included);
    Text support = {.arena = emitter->arena};
    const Engine engine = emit_engine(arena, emitter, &support, result);
    Text frame = {.arena = emitter->arena};
    text_printf(&frame, MARK_OPTIONAL "%s\n" MARK_OPTIONAL_END,
                embedded_text("runtime/parser/frame.h"));
    emit_frame(&frame, emitter, &engine);
    Text renames = {.arena = emitter->arena};
    emit_renames(&renames, emitter, text_string(&support));
    Text parser = {.arena = emitter->arena};
    template_fill(
        &parser, "templates/parser/parser.c.in",
        (const Hole[]){{"version", emitter->options->version},
                       {"grammar", part(emitter, emit_grammar_name)},
                       {"switches", part(emitter, emit_switches)},
                       {"top", code_part(emitter, &code->top)},
                       {"renames", text_string(&renames)},
                       {"early_prologue", code_part(emitter, &code->early_prologue)},
                       {"interface", arena_printf(emitter->arena,
                                                  MARK_VERBATIM "%s" MARK_VERBATIM_END, interface)},
                       {"symbol_kinds", part(emitter, emit_symbol_kinds)},
                       {"late_prologue", code_part(emitter, &code->late_prologue)},
                       {"code", code_part(emitter, &code->plain)},
                       {"runtime", text_string(&support)},
                       {"functions", engine.functions},
                       {"frame", text_string(&frame)},
                       {"entries", part(emitter, emit_entries)},
                       {"epilogue", part(emitter, emit_epilogue)},
                       {NULL, NULL}});
    const Text settled = settle_conditions(emitter->arena, text_string(&parser));
    const Text pruned = prune_unused(emitter->arena, text_string(&settled), public_names(emitter));
    return user_code_number_lines(arena, &pruned, emitter->options->parser_path);
}

static Text fill_header(Arena *arena, const Emitter *emitter, const char *interface)
{
    Text header = {.arena = emitter->arena};
    template_fill(&header, "templates/header/header.h.in",
                  (const Hole[]){{"version", emitter->options->version},
                                 {"grammar", part(emitter, emit_grammar_name)},
                                 {"interface", interface},
                                 {NULL, NULL}});
    return user_code_number_lines(arena, &header, emitter->options->header_path);
}

static void explain_tie(Diagnostics *diag, Tie tie)
{
    diag_remark(diag, tie.span,
                "%s %s, so the parser is one function, as with --layout=single; "
                "if that is slow to compile, use --backend=table",
                tie.span.source != NULL ? "this code" : "the grammar", tie.cause);
}

/* These macros may lie under a condition that does not hold, so they are no errors. */
static void warn_of_macros(Diagnostics *diag, const Features *features)
{
    if (features->survey.macro_with_static != NULL && features->direct)
        diag_warning(diag, WARN_OTHER, (Span){0},
                     "each state gets its own copy of the static variable in the macro %s; "
                     "move it out of the macro, or use --backend=table",
                     features->survey.macro_with_static);
    if (features->survey.grows_by_alloca)
        diag_warning(
            diag, WARN_OTHER, (Span){0},
            "the stack grows outside yyparse, so YYMALLOC and yyoverflow must not use alloca");
}

Emitted emit_parser(Arena *arena, const Automaton *automaton, const Scanner *scanner,
                    const EmitOptions *options, Diagnostics *diag)
{
    Arena *scratch = arena_child(arena);
    const Grammar *grammar = automaton->grammar;
    const Emitter emitter = {.arena = scratch,
                             .automaton = automaton,
                             .grammar = grammar,
                             .settings = &grammar->settings,
                             .scanner = scanner,
                             .options = options,
                             .writer = {.grammar = grammar, .grammar_path = options->grammar_path},
                             .features = features_needed(scratch, automaton, options, diag),
                             .upper_prefix = c_upper_case(scratch, grammar->settings.api_prefix)};
    check_token_names(&emitter, diag);
    const char *interface = part(&emitter, emit_interface);
    Emitted result = {.header = {.arena = arena}};
    const Text parser = fill_parser(arena, &emitter, interface, &result);
    result.parser = parser;
    if (result.profile_is_stale)
        diag_warning(
            diag, WARN_OTHER, (Span){0},
            "the profile was not made with this grammar and these options, and is not used");
    warn_of_macros(diag, &emitter.features);
    if (result.is_kept_whole)
        explain_tie(diag, emitter.features.survey.tie);
    if (options->header_path != NULL)
        result.header = fill_header(arena, &emitter, interface);
    arena_free(scratch);
    return result;
}
