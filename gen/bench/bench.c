/* The course of a benchmark. docs/benchmark.md gives the method. */
#include "bench/bench.h"

#include "bench/contest.h"

enum { INVENTED_TOKENS = 500000, INVENTED_SEED = 1 };

static bool prepare_bench_input(Contest *contest, const Automaton *automaton, const char *path)
{
    Diagnostics *diag = contest->workshop.diag;
    Arena *scratch = arena_child(contest->workshop.arena);
    Sentences sentences;
    if (path == NULL)
        sentences = sentences_invent(scratch, automaton, INVENTED_TOKENS, INVENTED_SEED);
    else if (!sentences_read(scratch, contest->grammar, path, &sentences, diag))
        return false;
    if (sentences.symbols.count == sentences.count) {
        if (path == NULL)
            diag_error(diag, (Span){0}, "found no sentence to parse: give some with --bench=FILE");
        else
            diag_error(diag, (Span){0}, "%s holds no token", path);
        return false;
    }
    const bool written = contest_write_input(contest, &sentences);
    /* A child process starts with this one's size, which would show as its peak memory. */
    arena_free(scratch);
    return written;
}

void bench_run(Arena *arena, const Automaton *automaton, const BenchOptions *options,
               Diagnostics *diag)
{
    Contest contest = {.grammar = automaton->grammar};
    if (!bench_plan(arena, &options->settings, is_cxx(&automaton->grammar->settings), &contest.plan,
                    diag) ||
        !workshop_open(&contest.workshop, arena, contest.plan.keep, diag))
        return;
    contest.pici = workshop_program(&contest.workshop, options->program);

    bool good = prepare_bench_input(&contest, automaton, options->token_path);
    for (int i = 0; good && i < contest.plan.contestants.count; i++)
        good = contest_build(&contest, &contest.plan.contestants.items[i]);
    good = good && contest_race(&contest);
    contest_progress(&contest, NULL, NULL);
    workshop_close(&contest.workshop);
    if (good)
        contest_report(&contest);
}
