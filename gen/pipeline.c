#include "pipeline.h"

#include "cli/products.h"
#include "conflicts/check.h"
#include "scanner/scanner.h"

static bool needs_automaton(Task task)
{
    return task != TASK_UPDATE && task != TASK_STRIP && task != TASK_CLASSIFY;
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
        check_conflicts(arena, made.automaton, limits, diag);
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
