#include "flow/order.h"

void digraph_add_vertex(Digraph *digraph)
{
    PUSH(digraph->arena, &digraph->first_edge, digraph->targets.count);
}

void digraph_add_edge(Digraph *digraph, int target)
{
    PUSH(digraph->arena, &digraph->targets, target);
}

int digraph_edge_end(const Digraph *digraph, int vertex)
{
    return vertex + 1 < digraph->first_edge.count ? digraph->first_edge.items[vertex + 1]
                                                  : digraph->targets.count;
}

Order digraph_order(const Digraph *digraph)
{
    const int total = digraph->first_edge.count;
    int *vertices = NEW_ARRAY(digraph->arena, int, total);
    int *next_edge = arena_ints(digraph->arena, total, -1);
    int *path = NEW_ARRAY(digraph->arena, int, total);
    int first = total;
    for (int i = 0; i < digraph->roots.count; i++) {
        int depth = 0;
        int found = digraph->roots.items[i];
        do {
            if (next_edge[found] < 0) {
                next_edge[found] = digraph->first_edge.items[found];
                path[depth++] = found;
            }
            while (depth > 0 &&
                   next_edge[path[depth - 1]] == digraph_edge_end(digraph, path[depth - 1]))
                vertices[--first] = path[--depth];
            if (depth > 0)
                found = digraph->targets.items[next_edge[path[depth - 1]]++];
        } while (depth > 0);
    }
    int *rank = arena_ints(digraph->arena, total, -1);
    for (int i = first; i < total; i++)
        rank[vertices[i]] = i - first;
    return (Order){vertices + first, total - first, rank};
}
