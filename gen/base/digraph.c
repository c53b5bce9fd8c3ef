/* The digraph algorithm of DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead
 * Sets" (1982): Tarjan's search for strongly connected components, with one union for each edge.
 * The search keeps its own stack, as paths can be as long as the grammar. */
#include "base/digraph.h"

#include <limits.h>

typedef struct {
    int node;
    int depth;
} DigraphVisit;

typedef struct {
    Digraph *graph;
    SetArray sets;
    int *low; /* 0 before a node's visit, and INT_MAX once its set is final. */
    int *open;
    int open_count;
    DigraphVisit *path;
    int path_length;
} DigraphSearch;

Digraph digraph_new(Arena *arena, int node_count)
{
    return (Digraph){.arena = arena,
                     .node_count = node_count,
                     .first_edge = arena_ints(arena, node_count, NO_DIGRAPH_EDGE)};
}

static void digraph_enter(DigraphSearch *search, int node)
{
    search->open[search->open_count++] = node;
    search->low[node] = search->open_count;
    search->path[search->path_length++] = (DigraphVisit){node, search->open_count};
}

static void digraph_leave(DigraphSearch *search)
{
    const DigraphVisit visit = search->path[--search->path_length];
    if (search->low[visit.node] != visit.depth)
        return;
    while (search->open_count >= visit.depth) {
        const int member = search->open[--search->open_count];
        search->low[member] = INT_MAX;
        if (member != visit.node)
            set_assign(set_at(search->sets, member), set_at(search->sets, visit.node),
                       search->sets.words);
    }
}

static void digraph_step(DigraphSearch *search)
{
    const int node = search->path[search->path_length - 1].node;
    int *cursor = &search->graph->first_edge[node];
    while (*cursor != NO_DIGRAPH_EDGE) {
        const DigraphEdge edge = search->graph->edges.items[*cursor];
        if (search->low[edge.target] == 0) {
            digraph_enter(search, edge.target);
            return;
        }
        if (search->low[edge.target] < search->low[node])
            search->low[node] = search->low[edge.target];
        set_include(set_at(search->sets, node), set_at(search->sets, edge.target),
                    search->sets.words);
        *cursor = edge.next;
    }
    digraph_leave(search);
}

void digraph_solve(Digraph *graph, SetArray sets)
{
    if (graph->edges.count == 0)
        return;
    DigraphSearch search = {
        .graph = graph,
        .sets = sets,
        .low = NEW_ARRAY(graph->arena, int, graph->node_count),
        .open = NEW_ARRAY(graph->arena, int, graph->node_count),
        .path = NEW_ARRAY(graph->arena, DigraphVisit, graph->node_count),
    };
    for (int node = 0; node < graph->node_count; node++) {
        if (search.low[node] == 0)
            digraph_enter(&search, node);
        while (search.path_length > 0)
            digraph_step(&search);
    }
}
