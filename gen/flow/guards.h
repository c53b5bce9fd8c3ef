/* The stack-checks pass: the few states that make sure of room on the stack. */
#ifndef PICI_FLOW_GUARDS_H
#define PICI_FLOW_GUARDS_H

#include "flow/graph.h"

/* No stack holds more unguarded states in a row, so that many spare slots are enough. */
enum { LONGEST_UNGUARDED_RUN = 8 };

/* By state. */
const bool *guards_choose(Arena *arena, const Automaton *automaton);

#endif
