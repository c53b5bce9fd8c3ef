#include "pipeline.h"

#include "cli/lex_products.h"
#include "cli/products.h"
#include "conflicts/check.h"
#include "lex/read.h"
#include "scanner/scanner.h"

static bool needs_automaton(Task task)
{
    return task != TASK_UPDATE && task != TASK_STRIP && task != TASK_EXPAND &&
           task != TASK_CLASSIFY;
}

Stages run_pipeline(Job *job)
{
    Arena *arena = job->arena;
    Diagnostics *diag = job->diag;
    const Options *options = job->options;
    const Limits *limits = &options->limits;

    Stages made = {.source = job_source(job)};
    made.grammar = read_grammar(arena, made.source, &options->presets, limits, diag);
    stats_end_phase(&job->stats, PHASE_READ);

    if (made.grammar != NULL && needs_automaton(options->task)) {
        const Settings *settings = &made.grammar->settings;
        made.scanner = scanner_build(arena, made.grammar, limits, diag);
        stats_end_phase(&job->stats, PHASE_SCANNER);
        made.automaton = lr_build(arena, made.grammar, settings->lr_type,
                                  settings->default_reduction, limits, diag);
        stats_end_phase(&job->stats, PHASE_AUTOMATON);
    }
    if (made.automaton != NULL) {
        check_conflicts(arena, made.automaton, limits, options->poses_as_bison, diag);
        stats_end_phase(&job->stats, PHASE_CONFLICTS);
    }
    if (options->task != TASK_GENERATE) {
        add_other_product(job, &made);
    } else if (made.automaton != NULL) {
        made.emitted = add_parser(job, &made);
        stats_end_phase(&job->stats, PHASE_EMIT);
        add_reports(job, &made);
        stats_end_phase(&job->stats, PHASE_REPORTS);
    }
    stats_measure(&job->stats, &made);
    return made;
}

void run_lex_pipeline(Job *job)
{
    Source *source = lex_job_source(job);
    if (source == NULL)
        return;
    const LexSpec *spec = read_lex_spec(job->arena, source, &job->options->lex, job->diag);
    stats_end_phase(&job->stats, PHASE_READ);
    const LexMachine *machine =
        lex_machine_build(job->arena, spec, &job->options->limits, job->diag);
    stats_end_phase(&job->stats, PHASE_SCANNER);
    if (machine != NULL && !diag_failed(job->diag) && job->options->task == TASK_GENERATE)
        add_lex_products(job, machine);
    stats_end_phase(&job->stats, PHASE_EMIT);
}
