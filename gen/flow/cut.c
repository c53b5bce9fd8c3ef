/* The least such set is hard to find, so the choice is greedy: take away the vertices with the most
 * paths through them, see what cycles are left, and so on. */
#include "flow/cut.h"

#include "flow/cases.h"

#include <assert.h>

enum { MOST_DEGREE = 30000, MOST_WORK = 10000000 };

static Digraph reversed(const Digraph *digraph)
{
    const int count = digraph->first_edge.count;
    const int edges = digraph->targets.count;
    int *first = NEW_ARRAY(digraph->arena, int, count + 1);
    int *sources = NEW_ARRAY(digraph->arena, int, edges + 1);
    for (int e = 0; e < edges; e++)
        first[digraph->targets.items[e]]++;
    for (int vertex = 1; vertex < count; vertex++)
        first[vertex] += first[vertex - 1];
    for (int vertex = 0; vertex < count; vertex++)
        for (int e = digraph->first_edge.items[vertex]; e < digraph_edge_end(digraph, vertex); e++)
            sources[--first[digraph->targets.items[e]]] = vertex;
    return (Digraph){digraph->arena, {first, count, count}, {sources, edges, edges}, {0}};
}

/* By vertex: its strongly connected component (Kosaraju). */
static const int *find_components(const Digraph *digraph)
{
    const Digraph backward = reversed(digraph);
    const Order order = digraph_order(digraph);
    int *component = arena_ints(digraph->arena, order.count, -1);
    IntVector waiting = {0};
    for (int i = 0; i < order.count; i++) {
        PUSH(digraph->arena, &waiting, order.vertices[i]);
        while (waiting.count > 0) {
            const int to = waiting.items[--waiting.count];
            if (component[to] >= 0)
                continue;
            component[to] = i;
            for (int e = backward.first_edge.items[to]; e < digraph_edge_end(&backward, to); e++)
                PUSH(digraph->arena, &waiting, backward.targets.items[e]);
        }
    }
    return component;
}

/* Without the edges that leave a marked vertex or, if those are given, a component. */
static Digraph remainder_of(Arena *arena, const Digraph *digraph, const bool *marked,
                            const int *component)
{
    Digraph rest = {.arena = arena};
    for (int from = 0; from < digraph->first_edge.count; from++) {
        PUSH(arena, &rest.roots, from);
        digraph_add_vertex(&rest);
        for (int e = digraph->first_edge.items[from]; e < digraph_edge_end(digraph, from); e++) {
            const int to = digraph->targets.items[e];
            if (!marked[from] && (component == NULL || component[from] == component[to]))
                digraph_add_edge(&rest, to);
        }
    }
    return rest;
}

/* The vertices that have edges, as targets, with the best to take away first. */
static CaseList rank_vertices(const Digraph *cycles, const bool *is_dear)
{
    const int count = cycles->first_edge.count;
    int *entering = NEW_ARRAY(cycles->arena, int, count);
    for (int e = 0; e < cycles->targets.count; e++)
        entering[cycles->targets.items[e]] += entering[cycles->targets.items[e]] < MOST_DEGREE;
    CaseList choices = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        const int leaving = digraph_edge_end(cycles, vertex) - cycles->first_edge.items[vertex];
        const int paths = entering[vertex] * (leaving < MOST_DEGREE ? leaving : MOST_DEGREE);
        const int price = is_dear != NULL && is_dear[vertex] ? MOST_DEGREE * MOST_DEGREE : 0;
        if (paths > 0)
            PUSH(cycles->arena, &choices, (Case){price - paths, vertex});
    }
    sort_cases(choices.items, choices.count);
    return choices;
}

/* Whether a path of unmarked vertices leads from the vertex back to it; or `work` has run out. */
static bool may_return_to(const Digraph *digraph, int start, const bool *marked, int *seen_from,
                          int *work)
{
    IntVector waiting = {0};
    Arena *scratch = arena_child(digraph->arena);
    bool returns = false;
    PUSH(scratch, &waiting, start);
    for (int i = 0; i < waiting.count && !returns; i++) {
        const int from = waiting.items[i];
        for (int e = digraph->first_edge.items[from]; e < digraph_edge_end(digraph, from); e++) {
            const int to = digraph->targets.items[e];
            returns |= to == start || --*work < 0;
            if (!marked[to] && seen_from[to] != start)
                PUSH(scratch, &waiting, to);
            seen_from[to] = start;
        }
    }
    arena_free(scratch);
    return returns;
}

/* Later marks make many of the earlier ones needless. */
static void drop_needless(const Digraph *cycles, const IntVector *taken, bool *marked)
{
    int *seen_from = arena_ints(cycles->arena, cycles->first_edge.count, -1);
    for (int i = 0, work = MOST_WORK; i < taken->count && work > 0; i++)
        marked[taken->items[i]] = may_return_to(cycles, taken->items[i], marked, seen_from, &work);
}

/* Each round takes a few more than the last, which keeps the rounds few. */
static void cut_cycles(const Digraph *digraph, const bool *is_dear, bool *marked)
{
    const Digraph all = remainder_of(digraph->arena, digraph, marked, find_components(digraph));
    Digraph cycles = remainder_of(arena_child(all.arena), &all, marked, NULL);
    IntVector taken = {0};
    while (cycles.targets.count > 0) {
        const CaseList busiest = rank_vertices(&cycles, is_dear);
        for (int i = 0, most = 1 + taken.count / 4; i < busiest.count && i < most; i++) {
            marked[busiest.items[i].target] = true;
            PUSH(all.arena, &taken, busiest.items[i].target);
        }
        const Digraph open = remainder_of(cycles.arena, &cycles, marked, NULL);
        cycles = remainder_of(arena_child(all.arena), &open, marked, find_components(&open));
        arena_free(open.arena);
    }
    drop_needless(&all, &taken, marked);
}

/* With the marked vertices' edges gone, the rest has an order in which every edge leads forward. */
static int cut_paths(const Digraph *digraph, int longest, bool *marked)
{
    const Digraph rest = remainder_of(digraph->arena, digraph, marked, NULL);
    assert(rest.first_edge.count > 0);
    const Order order = digraph_order(&rest);
    int *unmarked_before = NEW_ARRAY(rest.arena, int, order.count);
    int longest_run = 0;
    for (int i = 0; i < order.count; i++) {
        const int vertex = order.vertices[i];
        const int first = rest.first_edge.items[vertex];
        const int end = digraph_edge_end(&rest, vertex);
        marked[vertex] |= first < end && unmarked_before[vertex] + 1 >= longest;
        const int run = marked[vertex] ? 0 : unmarked_before[vertex] + 1;
        longest_run = run > longest_run ? run : longest_run;
        for (int e = first; e < end; e++)
            if (run > unmarked_before[rest.targets.items[e]])
                unmarked_before[rest.targets.items[e]] = run;
    }
    return longest_run;
}

GraphCut digraph_cut(Arena *arena, const Digraph *digraph, const bool *is_dear, int longest)
{
    bool *marked = NEW_ARRAY(arena, bool, digraph->first_edge.count);
    cut_cycles(digraph, is_dear, marked);
    return (GraphCut){marked, cut_paths(digraph, longest, marked)};
}
