/* The state-stores pass: which state a slot has to hold, if any. */
#ifndef PICI_FLOW_STORES_H
#define PICI_FLOW_STORES_H

#include "flow/graph.h"
#include "flow/options.h"

/* Each array is by state, and gives a state that will do in its place, or NO_STATE for any. */
typedef struct {
    const StateId *when_covered; /* Something is pushed on top. */
    const StateId *when_failing; /* Recovery starts here, without a message. */
    /* By symbol instead: a state whose value is destroyed as the symbol's is. */
    const StateId *when_exhausted;
    const bool *guards; /* By state; NULL if every push is checked instead. */
    int unguarded_run;
} Stores;

/* `tested` tells, by nonterminal, whether its goto looks at the stack. */
Stores stores_choose(Arena *arena, const Graph *graph, const bool *tested,
                     const FlowOptions *options);

/* The two reasons for recovery to read the stack's states. */
bool grammar_has_destructors(const Grammar *grammar);
bool automaton_shifts_error(const Automaton *automaton);

#endif
