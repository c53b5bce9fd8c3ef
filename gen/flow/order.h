/* Reverse postorder of a directed graph: every edge leads forward unless it closes a cycle. */
#ifndef PICI_FLOW_ORDER_H
#define PICI_FLOW_ORDER_H

#include "base/vector.h"

#include <stdbool.h>

/* Start from (Digraph){.arena = arena}, and add each vertex and then its edges. */
typedef struct {
    Arena *arena;
    IntVector first_edge;
    IntVector targets;
    IntVector roots;
} Digraph;

void digraph_add_vertex(Digraph *digraph);
void digraph_add_edge(Digraph *digraph, int target);
/* One past the vertex's last edge. */
int digraph_edge_end(const Digraph *digraph, int vertex);

typedef struct {
    const int *vertices; /* Those that a root reaches. */
    int count;
    const int *rank; /* By vertex: its index in `vertices`, or -1. */
} Order;

Order digraph_order(const Digraph *digraph);

#endif
