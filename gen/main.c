/* Options, then the grammar file, then the pipeline, and only then the output files. */
#include "cli/about.h"
#include "cli/input.h"
#include "pipeline.h"
#include "system/system.h"

#include <stdint.h>
#include <stdlib.h>

/* What is still needed after a jump to the arena's escape. */
typedef struct {
    jmp_buf escape;
    Arena *arena;
    Diagnostics *diag;
    Limits limits;
} Run;

static void print_text(Arena *arena, const char *path, Text text, Diagnostics *diag)
{
    write_outputs(arena, &(OutputList){&(Output){path, text}, 1, 1}, NULL, diag);
}

static bool read_inputs(Job *job, Options *options)
{
    Text profile = {.arena = job->arena};
    if (options->profile_input != NULL &&
        read_input_file(&profile, options->profile_input, &options->limits, job->diag))
        options->flow.profile_text = text_string(&profile);
    return !diag_failed(job->diag) &&
           read_input_file(&job->input, options->grammar_path, &options->limits, job->diag);
}

static void deliver_outputs(Job *job)
{
    const Options *options = job->options;
    write_outputs(job->arena, &job->outputs,
                  options->task == TASK_UPDATE ? NULL : options->grammar_path, job->diag);
    stats_end_phase(&job->stats, PHASE_WRITE);
    if (options->stats || job->is_verbose) {
        Text figures = {.arena = job->arena};
        write_stats(&figures, &job->stats);
        print_text(job->arena,
                   job->is_verbose || uses_standard_output(&job->outputs) ? "/dev/stderr" : "-",
                   figures, job->diag);
    }
}

static void process_file(Arena *arena, Options *options, Diagnostics *diag)
{
    Job job = {arena, options, diag, .input = {.arena = arena}, .stats = stats_start()};
    if (!read_inputs(&job, options))
        return;
    if (options->is_lex)
        run_lex_pipeline(&job);
    else
        run_pipeline(&job);
    deliver_outputs(&job);
}

static void run_command(Run *run, int argc, const char *const *argv)
{
    run->diag = diag_create(run->arena, stderr);
    Options options = parse_options(run->arena, argc, argv, run->diag);
    if (diag_failed(run->diag))
        return;
    run->limits = options.limits;
    arena_set_budget(run->arena, memory_budget(&options.limits));
    if (options.task < TASK_HELP)
        process_file(run->arena, &options, run->diag);
    else
        print_text(run->arena, "-", describe_program(run->arena, &options), run->diag);
}

static bool run_guarded(Run *run, int argc, const char *const *argv)
{
    switch (setjmp(run->escape)) {
    case 0:
        run->arena = arena_create(&run->escape);
        if (run->arena == NULL)
            break;
        run_command(run, argc, argv);
        return !diag_failed(run->diag);
    case ARENA_OVER_BUDGET:
        arena_set_budget(run->arena, SIZE_MAX);
        limit_exceeded(run->diag, &run->limits, LIMIT_MEMORY, (Span){0});
        return false;
    default:
        break;
    }
    (void)fputs("pici: error: out of memory\n", stderr);
    return false;
}

int main(int argc, char **argv)
{
    Run run = {.arena = NULL};
    system_start();
    const bool succeeded = run_guarded(&run, argc, (const char *const *)argv);
    arena_free(run.arena);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
