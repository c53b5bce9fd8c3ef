/* --stats: sizes, conflicts and the time of each phase. */
#ifndef PICI_CLI_STATS_H
#define PICI_CLI_STATS_H

#include "emit/parser/emit.h"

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

/* What did not come about is NULL or zero. */
typedef struct {
    const Grammar *grammar;
    const Automaton *automaton;
    const Scanner *scanner;
    Emitted emitted;
    double seconds[PHASE_COUNT];
    double phase_start;
} Stats;

Stats stats_start(void);
/* Books the time since the last call to this phase. */
void stats_end_phase(Stats *stats, Phase phase);
void write_stats(Text *out, const Stats *stats);

#endif
