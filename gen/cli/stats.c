#include "cli/stats.h"

#include "grammar/variables.h"
#include "scanner/scanner.h"

#include <time.h>

static double monotonic_seconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Stats stats_start(void)
{
    return (Stats){.phase_start = monotonic_seconds()};
}

void stats_end_phase(Stats *stats, Phase phase)
{
    const double now = monotonic_seconds();
    stats->seconds[phase] += now - stats->phase_start;
    stats->phase_start = now;
}

static void add_figure(Text *out, const char *name, long figure)
{
    text_printf(out, "%-24s %10ld\n", name, figure);
}

static void add_sizes(Text *out, const Stats *stats)
{
    const Grammar *grammar = stats->grammar;
    const Automaton *automaton = stats->automaton;
    add_figure(out, "tokens", grammar->token_count);
    add_figure(out, "nonterminals", grammar->symbol_count - grammar->token_count);
    add_figure(out, "rules", grammar->rule_count);
    if (automaton != NULL) {
        text_printf(out, "%-22s %12s\n", "lr.type",
                    variable_keyword(VAR_LR_TYPE, (int)automaton->type));
        add_figure(out, "states", automaton->state_count);
        add_figure(out, "shift/reduce conflicts", automaton->sr_conflicts);
        add_figure(out, "reduce/reduce conflicts", automaton->rr_conflicts);
    }
    if (stats->scanner != NULL)
        add_figure(out, "scanner states", stats->scanner->dfa.state_count - 1);
    if (stats->emitted.block_count > 0) {
        add_figure(out, "blocks", stats->emitted.block_count);
        add_figure(out, "functions", stats->emitted.function_count);
    }
    if (stats->emitted.parser.length > 0)
        add_figure(out, "parser bytes", (long)stats->emitted.parser.length);
}

void write_stats(Text *out, const Stats *stats)
{
    static const char *const phases[PHASE_COUNT] = {"read", "scanner", "automaton", "conflicts",
                                                    "emit", "reports", "write"};
    if (stats->grammar != NULL)
        add_sizes(out, stats);
    add_figure(out, "peak memory (KB)", (long)(arena_peak(out->arena) / 1024));
    double total = 0;
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        text_printf(out, "time: %-18s %10.2f ms\n", phases[phase], stats->seconds[phase] * 1e3);
        total += stats->seconds[phase];
    }
    text_printf(out, "time: %-18s %10.2f ms\n", "total", total * 1e3);
}
