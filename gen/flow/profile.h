/* Counting how often real input takes each edge of the flow graph, and using those counts. */
#ifndef PICI_FLOW_PROFILE_H
#define PICI_FLOW_PROFILE_H

#include "flow/graph.h"

/* By node: the counter of each of its edges. Edges to one target share a counter. */
typedef struct {
    const int *const *of_edge;
    int count;
    uint32_t fingerprint; /* Of the graph, to tell a stale profile. */
} Counters;

typedef struct {
    Counters counters;
    const uint64_t *counts;
} Profile;

/* Puts a counting node on each edge. */
void flow_instrument(Graph *graph);

/* Reads what an instrumented parser wrote, and sets each node's heat. NULL if the text is not a
 * profile of this graph. */
const Profile *flow_read_profile(Graph *graph, const char *text);
uint64_t profile_count(const Profile *profile, NodeId node, int edge);

#endif
