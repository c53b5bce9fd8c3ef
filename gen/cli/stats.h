/* --stats: sizes, conflicts and the time of each phase. */
#ifndef PICI_CLI_STATS_H
#define PICI_CLI_STATS_H

#include "cli/stages.h"

typedef enum {
    PHASE_READ,
    PHASE_SCANNER,
    PHASE_AUTOMATON,
    PHASE_CONFLICTS,
    PHASE_EMIT,
    PHASE_REPORTS,
    PHASE_WRITE,
    PHASE_COUNT
} Phase;

/* What did not come about is zero. */
typedef struct {
    int tokens;
    int nonterminals;
    int rules;
    LrType lr_type;
    int states;
    int sr_conflicts;
    int rr_conflicts;
    int scanner_rules;
    int scanner_states;
    int blocks;
    int functions;
    size_t parser_bytes;
    double seconds[PHASE_COUNT];
    double phase_start;
} Stats;

Stats stats_start(void);
/* Books the time since the last call to this phase. */
void stats_end_phase(Stats *stats, Phase phase);
void stats_measure(Stats *stats, const Stages *made);
void write_stats(Text *out, const Stats *stats);

#endif
