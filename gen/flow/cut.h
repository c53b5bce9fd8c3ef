/* Few vertices that lie on every cycle, and on every long path, of a directed graph. */
#ifndef PICI_FLOW_CUT_H
#define PICI_FLOW_CUT_H

#include "flow/order.h"

typedef struct {
    const bool *marked; /* By vertex. */
    int longest_run;    /* Of unmarked vertices, on any path. */
} GraphCut;

/* Marks every cycle, and every path of more than `longest` vertices. Those that `is_dear` names, if
 * it is not NULL, are the last choice. A vertex without edges is never marked. */
GraphCut digraph_cut(Arena *arena, const Digraph *digraph, const bool *is_dear, int longest);

#endif
