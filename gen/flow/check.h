/* The rules that every flow graph obeys, whichever passes made it. */
#ifndef PICI_FLOW_CHECK_H
#define PICI_FLOW_CHECK_H

#include "flow/graph.h"

/* The first broken rule of a tidied graph, or NULL. */
const char *flow_check(Arena *arena, const Graph *graph);

#endif
