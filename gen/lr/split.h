/* Splitting LALR states by the lookaheads that reach them. */
#ifndef PICI_LR_SPLIT_H
#define PICI_LR_SPLIT_H

#include "lr/lookaheads.h"

/* Both take the LALR lookaheads of the LR(0) machine, and return NULL past `most_states`. A state
 * keeps its place for its first copy, and further copies come last. */

/* Splits only where merging would change an action. It may return the machine that it was given.
 * With `only_fallbacks`, just the actions on keywords of %fallback count. */
const Machine *split_minimally(Arena *arena, const Lookaheads *lalr, bool only_fallbacks,
                               int most_states);
/* Splits wherever lookaheads differ: canonical LR(1). */
const Machine *split_fully(Arena *arena, const Lookaheads *lalr, int most_states);

#endif
