/* From lookaheads to actions: conflict resolution and default reductions. */
#ifndef PICI_LR_ACTIONS_H
#define PICI_LR_ACTIONS_H

#include "lr/lookaheads.h"

/* The result shares no memory with the machine or its lookaheads. */
Automaton *decide_actions(Arena *arena, const Lookaheads *lookaheads, LrType type,
                          DefaultReduction default_reduction);

#endif
