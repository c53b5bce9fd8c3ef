#include "cli/products.h"

#include "base/version.h"
#include "cli/file_names.h"
#include "cli/input.h"
#include "cli/update.h"
#include "emit/cxx/emit.h"
#include "expand/print.h"
#include "grammar/strip.h"
#include "interpret/interpret.h"
#include "interpret/parse_text.h"
#include "report/classify.h"
#include "report/graph.h"
#include "report/html.h"
#include "report/json.h"

#include <string.h>

static Emitted add_parser_as(Job *job, const Automaton *automaton, const Scanner *scanner,
                             const FileNames *names)
{
    const Options *options = job->options;
    const EmitOptions emit = {
        .backend = options->backend,
        .flow = options->flow,
        .grammar_path = mapped_path(job->arena, options, automaton->grammar->source->path),
        .parser_path = mapped_path(job->arena, options, names->paths[FILE_PARSER]),
        .header_path = mapped_path(job->arena, options, names->paths[FILE_HEADER]),
        .location_path = mapped_path(job->arena, options, names->location),
        .version = PICI_VERSION,
        .keeps_listing = names->paths[FILE_HTML] != NULL,
    };
    const Settings *settings = &automaton->grammar->settings;
    const Emitted emitted = is_cxx(settings)
                                ? emit_cxx_parser(job->arena, automaton, &emit, job->diag)
                                : emit_parser(job->arena, automaton, scanner, &emit, job->diag);
    if (diag_failed(job->diag))
        return emitted;
    *job_output(job, names->paths[FILE_PARSER]) = emitted.parser;
    if (names->paths[FILE_HEADER] != NULL)
        *job_output(job, names->paths[FILE_HEADER]) = emitted.header;
    if (names->location != NULL)
        *job_output(job, names->location) = emitted.location_header;
    if (names->position != NULL)
        emit_cxx_position_header(job_output(job, names->position), settings);
    if (names->stack != NULL)
        emit_cxx_stack_header(job_output(job, names->stack));
    return emitted;
}

/* A makefile that runs $(YACC) without -y may expect y.tab.c just as well as STEM.tab.c. */
static void add_parser_as_yacc(Job *job, const Stages *made, const FileNames *usual)
{
    Grammar grammar = *made->grammar;
    Automaton automaton = *made->automaton;
    grammar.settings.yacc = true;
    automaton.grammar = &grammar;
    const FileNames names = name_files(job->arena, job->options, &grammar.settings);
    /* Token macros would replace the names of the members of such a union. */
    grammar.settings.yacc = grammar.settings.value_kind != VALUE_UNION;
    const char *header = names.paths[FILE_HEADER];
    if (strcmp(names.paths[FILE_PARSER], "y.tab.c") == 0 &&
        strcmp(usual->paths[FILE_PARSER], "y.tab.c") != 0 &&
        (header == NULL || strcmp(header, usual->paths[FILE_HEADER]) != 0))
        add_parser_as(job, &automaton, made->scanner, &names);
}

Emitted add_parser(Job *job, const Stages *made)
{
    const Options *options = job->options;
    const Settings *settings = &made->grammar->settings;
    if (options->generates_profile && settings->freestanding)
        diag_error(job->diag, (Span){0},
                   "--profile-generate needs the C library, which api.freestanding rules out");
    if (diag_failed(job->diag))
        return (Emitted){0};
    const FileNames names = name_files(job->arena, options, settings);
    const Emitted emitted = add_parser_as(job, made->automaton, made->scanner, &names);
    if (!diag_failed(job->diag) && options->also_as_yacc && !is_cxx(settings))
        add_parser_as_yacc(job, made, &names);
    return emitted;
}

void add_reports(Job *job, const Stages *made)
{
    const Automaton *automaton = made->automaton;
    const Limits *limits = &job->options->limits;
    const FileNames names = name_files(job->arena, job->options, &made->grammar->settings);
    const char *const *paths = names.paths;
    const ReportKinds kinds =
        job->options->report | (automaton->grammar->settings.files.verbose ? REPORT_STATES : 0U);
    if (paths[FILE_REPORT] != NULL)
        write_report(job_output(job, paths[FILE_REPORT]), automaton, kinds, limits);
    if (paths[FILE_GRAPH] != NULL)
        write_graph(job_output(job, paths[FILE_GRAPH]), automaton, kinds);
    if (paths[FILE_NFA] != NULL)
        write_item_graph(job_output(job, paths[FILE_NFA]), automaton->grammar);
    if (paths[FILE_JSON] != NULL)
        write_json(job_output(job, paths[FILE_JSON]), automaton);
    if (paths[FILE_HTML] != NULL)
        write_html(job_output(job, paths[FILE_HTML]), automaton, made->scanner,
                   &made->emitted.listing, limits);
}

static void interpret_input(const Job *job, const Automaton *automaton)
{
    const InterpretOptions how = {.input = stdin,
                                  .output = stdout,
                                  .correct = job->options->correct,
                                  .limits = &job->options->limits};
    if (!interpret(job->arena, automaton, &how, job->diag))
        diag_fail(job->diag);
}

static void parse_named_file(const Job *job, const Stages *made)
{
    const Options *options = job->options;
    const bool is_standard = strcmp(options->parsed_path, "-") == 0;
    ParseRequest request = {.path = is_standard ? "<stdin>" : options->parsed_path,
                            .text = {.arena = job->arena},
                            .format = options->tree_format,
                            .output = stdout,
                            .errors = stderr};
    if (made->scanner == NULL)
        diag_error(job->diag, (Span){0},
                   "--parse needs the built-in scanner: add a %%pattern or a %%skip, or give token "
                   "names to --interpret");
    else if (read_input_file(&request.text, options->parsed_path, &options->limits, job->diag))
        parse_text(job->arena, made->automaton, made->scanner, &request, job->diag);
}

void add_other_product(Job *job, const Stages *made)
{
    const Options *options = job->options;
    const Task task = options->task;
    const char *printed = options->paths[FILE_PARSER] != NULL ? options->paths[FILE_PARSER] : "-";
    if (task == TASK_UPDATE)
        job->outputs =
            update_grammar(job->arena, &job->input, made->source, options->grammar_path, job->diag);
    else if (task == TASK_STRIP && made->grammar != NULL)
        write_stripped(job_output(job, printed), made->grammar);
    else if (task == TASK_EXPAND && made->grammar != NULL)
        write_expanded(job_output(job, printed), made->grammar, job->diag);
    else if (task == TASK_CLASSIFY && made->grammar != NULL)
        write_classification(job_output(job, "-"), made->grammar, &options->limits);
    else if (task == TASK_INTERPRET && made->automaton != NULL)
        interpret_input(job, made->automaton);
    else if (task == TASK_PARSE && !diag_failed(job->diag))
        parse_named_file(job, made);
    else if (task == TASK_BENCH && !diag_failed(job->diag))
        bench_run(job->arena, made->automaton, &options->bench, job->diag);
}
