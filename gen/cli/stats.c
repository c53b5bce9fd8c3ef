#include "cli/stats.h"

#include "grammar/variables.h"
#include "scanner/scanner.h"
#include "system/system.h"

Stats stats_start(void)
{
    return (Stats){.phase_start = system_seconds()};
}

void stats_end_phase(Stats *stats, Phase phase)
{
    const double now = system_seconds();
    stats->seconds[phase] += now - stats->phase_start;
    stats->phase_start = now;
}

void stats_measure(Stats *stats, const Stages *made)
{
    if (made->grammar != NULL) {
        stats->tokens = made->grammar->token_count;
        stats->nonterminals = made->grammar->symbol_count - made->grammar->token_count;
        stats->rules = made->grammar->rule_count;
    }
    if (made->automaton != NULL) {
        stats->lr_type = made->automaton->type;
        stats->states = made->automaton->state_count;
        stats->sr_conflicts = made->automaton->sr_conflicts;
        stats->rr_conflicts = made->automaton->rr_conflicts;
    }
    if (made->scanner != NULL)
        stats->scanner_states = made->scanner->dfa.state_count - 1;
    stats->blocks = made->emitted.block_count;
    stats->functions = made->emitted.function_count;
    stats->parser_bytes = made->emitted.parser.length;
}

static void add_figure(Text *out, const char *name, long figure)
{
    text_printf(out, "%-24s %10ld\n", name, figure);
}

static void add_sizes(Text *out, const Stats *stats)
{
    if (stats->rules > 0) {
        add_figure(out, "tokens", stats->tokens);
        add_figure(out, "nonterminals", stats->nonterminals);
        add_figure(out, "rules", stats->rules);
    }
    if (stats->states > 0) {
        text_printf(out, "%-22s %12s\n", "lr.type",
                    variable_keyword(VAR_LR_TYPE, (int)stats->lr_type));
        add_figure(out, "states", stats->states);
        add_figure(out, "shift/reduce conflicts", stats->sr_conflicts);
        add_figure(out, "reduce/reduce conflicts", stats->rr_conflicts);
    }
    if (stats->scanner_rules > 0)
        add_figure(out, "scanner rules", stats->scanner_rules);
    if (stats->scanner_states > 0)
        add_figure(out, "scanner states", stats->scanner_states);
    if (stats->blocks > 0) {
        add_figure(out, "blocks", stats->blocks);
        add_figure(out, "functions", stats->functions);
    }
    if (stats->parser_bytes > 0)
        add_figure(out, "parser bytes", (long)stats->parser_bytes);
}

void write_stats(Text *out, const Stats *stats)
{
    static const char *const phases[PHASE_COUNT] = {"read", "scanner", "automaton", "conflicts",
                                                    "emit", "reports", "write"};
    add_sizes(out, stats);
    add_figure(out, "peak memory (KB)", (long)(arena_peak(out->arena) / 1024));
    double total = 0;
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        if (stats->scanner_rules > 0 && stats->seconds[phase] <= 0)
            continue;
        text_printf(out, "time: %-18s %10.2f ms\n", phases[phase], stats->seconds[phase] * 1e3);
        total += stats->seconds[phase];
    }
    text_printf(out, "time: %-18s %10.2f ms\n", "total", total * 1e3);
}
