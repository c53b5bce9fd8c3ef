/* Equations between sets, of the form "this one includes that one", and their least solution. */
#ifndef PICI_BASE_DIGRAPH_H
#define PICI_BASE_DIGRAPH_H

#include "base/bitset.h"
#include "base/vector.h"

#include <string.h>

/* Sets of one length, side by side. */
typedef struct {
    BitWord *bits;
    int words;
} SetArray;

static inline SetArray set_array_new(Arena *arena, int count, int words)
{
    return (SetArray){arena_alloc(arena, (size_t)count, (size_t)words * sizeof(BitWord)), words};
}

static inline BitWord *set_at(SetArray sets, int index)
{
    return sets.bits + (size_t)index * (size_t)sets.words;
}

static inline void set_assign(BitWord *set, const BitWord *other, int words)
{
    memcpy(set, other, (size_t)words * sizeof *set);
}

static inline void set_clear(BitWord *set, int words)
{
    memset(set, 0, (size_t)words * sizeof *set);
}

/* Cheaper than bitset_union, which also tells whether the set changed. */
static inline void set_include(BitWord *set, const BitWord *other, int words)
{
    for (int i = 0; i < words; i++)
        set[i] |= other[i];
}

static inline void set_restrict(BitWord *set, const BitWord *other, int words)
{
    for (int i = 0; i < words; i++)
        set[i] &= other[i];
}

enum { NO_DIGRAPH_EDGE = -1 };

typedef struct {
    int target;
    int next; /* The next edge from the same node. */
} DigraphEdge;

typedef struct {
    Arena *arena;
    int node_count;
    int *first_edge;
    VECTOR(DigraphEdge) edges;
} Digraph;

Digraph digraph_new(Arena *arena, int node_count);

static inline void digraph_add(Digraph *graph, int node, int included)
{
    PUSH(graph->arena, &graph->edges, (DigraphEdge){included, graph->first_edge[node]});
    graph->first_edge[node] = graph->edges.count - 1;
}

/* Adds to each node's set those of all the nodes that it reaches. This uses the graph up. */
void digraph_solve(Digraph *graph, SetArray sets);

#endif
