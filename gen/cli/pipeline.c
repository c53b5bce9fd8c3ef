#include "cli/pipeline.h"

#include "base/version.h"
#include "cli/file_names.h"
#include "cli/update.h"
#include "conflicts/check.h"
#include "grammar/strip.h"
#include "interpret/interpret.h"
#include "report/classify.h"
#include "report/graph.h"
#include "report/html.h"
#include "report/json.h"
#include "scanner/scanner.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Options *options;
    Diagnostics *diag;
    Stats *made; /* The result of each stage so far. */
    OutputList outputs;
} Pipeline;

/* Valid until the next output is added. */
static Text *add_output(Pipeline *pipeline, const char *path)
{
    PUSH(pipeline->arena, &pipeline->outputs, (Output){path, {.arena = pipeline->arena}});
    return &pipeline->outputs.items[pipeline->outputs.count - 1].text;
}

static void add_parser(Pipeline *pipeline, const Automaton *automaton, const FileNames *names)
{
    const Options *options = pipeline->options;
    Stats *made = pipeline->made;
    const EmitOptions emit = {
        .backend = options->backend,
        .flow = options->flow,
        .grammar_path = mapped_path(pipeline->arena, options, made->grammar->source->path),
        .parser_path = mapped_path(pipeline->arena, options, names->paths[FILE_PARSER]),
        .header_path = mapped_path(pipeline->arena, options, names->paths[FILE_HEADER]),
        .version = PICI_VERSION,
        .keep_state_code = names->paths[FILE_HTML] != NULL,
    };
    made->emitted = emit_parser(pipeline->arena, automaton, made->scanner, &emit, pipeline->diag);
    if (diag_failed(pipeline->diag))
        return;
    *add_output(pipeline, names->paths[FILE_PARSER]) = made->emitted.parser;
    if (names->paths[FILE_HEADER] != NULL)
        *add_output(pipeline, names->paths[FILE_HEADER]) = made->emitted.header;
}

/* A makefile that runs $(YACC) without -y may expect y.tab.c just as well as STEM.tab.c. */
static void add_parser_as_yacc(Pipeline *pipeline, const FileNames *usual)
{
    Grammar grammar = *pipeline->made->grammar;
    Automaton automaton = *pipeline->made->automaton;
    grammar.settings.yacc = true;
    automaton.grammar = &grammar;
    const FileNames names = name_files(pipeline->arena, pipeline->options, &grammar.settings);
    const char *header = names.paths[FILE_HEADER];
    if (strcmp(names.paths[FILE_PARSER], "y.tab.c") == 0 &&
        strcmp(usual->paths[FILE_PARSER], "y.tab.c") != 0 &&
        (header == NULL || strcmp(header, usual->paths[FILE_HEADER]) != 0))
        add_parser(pipeline, &automaton, &names);
}

static void add_reports(Pipeline *pipeline, const FileNames *names)
{
    const Automaton *automaton = pipeline->made->automaton;
    const Limits *limits = &pipeline->options->limits;
    const char *const *paths = names->paths;
    const ReportKinds kinds = pipeline->options->report |
                              (automaton->grammar->settings.files.verbose ? REPORT_STATES : 0U);
    if (paths[FILE_REPORT] != NULL)
        write_report(add_output(pipeline, paths[FILE_REPORT]), automaton, kinds, limits);
    if (paths[FILE_GRAPH] != NULL)
        write_graph(add_output(pipeline, paths[FILE_GRAPH]), automaton, kinds);
    if (paths[FILE_NFA] != NULL)
        write_item_graph(add_output(pipeline, paths[FILE_NFA]), automaton->grammar);
    if (paths[FILE_JSON] != NULL)
        write_json(add_output(pipeline, paths[FILE_JSON]), automaton);
    if (paths[FILE_HTML] != NULL)
        write_html(add_output(pipeline, paths[FILE_HTML]), automaton,
                   pipeline->made->emitted.state_code, limits);
}

static void add_files(Pipeline *pipeline)
{
    const Options *options = pipeline->options;
    const Settings *settings = &pipeline->made->grammar->settings;
    const FileNames names = name_files(pipeline->arena, options, settings);
    if (options->generates_profile && settings->freestanding)
        diag_error(pipeline->diag, (Span){0},
                   "--profile-generate needs the C library, which api.freestanding rules out");
    if (!diag_failed(pipeline->diag))
        add_parser(pipeline, pipeline->made->automaton, &names);
    if (!diag_failed(pipeline->diag) && options->also_as_yacc)
        add_parser_as_yacc(pipeline, &names);
    stats_end_phase(pipeline->made, PHASE_EMIT);
    add_reports(pipeline, &names);
    stats_end_phase(pipeline->made, PHASE_REPORTS);
}

static void build_machines(Pipeline *pipeline)
{
    Stats *made = pipeline->made;
    const Settings *settings = &made->grammar->settings;
    const Limits *limits = &pipeline->options->limits;
    made->scanner = scanner_build(pipeline->arena, made->grammar, limits, pipeline->diag);
    stats_end_phase(made, PHASE_SCANNER);
    made->automaton = lr_build(pipeline->arena, made->grammar, settings->lr_type,
                               settings->default_reduction, limits, pipeline->diag);
    stats_end_phase(made, PHASE_AUTOMATON);
    if (made->automaton != NULL)
        check_conflicts(pipeline->arena, made->automaton, limits, pipeline->diag);
    stats_end_phase(made, PHASE_CONFLICTS);
}

static void use_automaton(Pipeline *pipeline, const Automaton *automaton)
{
    const Options *options = pipeline->options;
    if (options->task == TASK_GENERATE) {
        add_files(pipeline);
    } else if (options->task == TASK_BENCH && !diag_failed(pipeline->diag)) {
        bench_run(pipeline->arena, automaton, &options->bench, pipeline->diag);
    } else if (options->task == TASK_INTERPRET) {
        const InterpretOptions how = {.input = stdin,
                                      .output = stdout,
                                      .correct = options->correct,
                                      .limits = &options->limits};
        if (!interpret(pipeline->arena, automaton, &how, pipeline->diag))
            diag_fail(pipeline->diag);
    }
}

OutputList run_pipeline(Arena *arena, const Text *input, const Options *options, Stats *stats,
                        Diagnostics *diag)
{
    Pipeline pipeline = {.arena = arena, .options = options, .diag = diag, .made = stats};
    const char *path = strcmp(options->grammar_path, "-") == 0 ? "<stdin>" : options->grammar_path;
    const char *printed = options->paths[FILE_PARSER] != NULL ? options->paths[FILE_PARSER] : "-";
    Source *source = source_from_bytes(arena, path, text_string(input), input->length);
    stats->grammar = read_grammar(arena, source, &options->presets, &options->limits, diag);
    stats_end_phase(stats, PHASE_READ);

    if (options->task == TASK_UPDATE)
        return update_grammar(arena, input, source, options->grammar_path, diag);
    if (stats->grammar == NULL)
        return pipeline.outputs;
    if (options->task == TASK_STRIP)
        write_stripped(add_output(&pipeline, printed), stats->grammar);
    else if (options->task == TASK_CLASSIFY)
        write_classification(add_output(&pipeline, "-"), stats->grammar, &options->limits);
    else
        build_machines(&pipeline);
    if (stats->automaton != NULL)
        use_automaton(&pipeline, stats->automaton);
    return pipeline.outputs;
}
