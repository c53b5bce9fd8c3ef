/* The stack-checks pass: the few states that make sure of room on the stack. */
#ifndef PICI_FLOW_GUARDS_H
#define PICI_FLOW_GUARDS_H

#include "flow/cut.h"
#include "flow/graph.h"

/* The marked states. As many spare slots as the longest run has are enough. */
GraphCut guards_choose(Arena *arena, const Automaton *automaton);

#endif
