/* The state-classes pass. States that every switch sends the same way get one class. Classes are
 * numbered in the order of where the switches send them, so that the cases of a switch lie close
 * together and compile to a range test or a short jump table. */
#include "flow/passes.h"

#include <stdlib.h>

typedef struct {
    StateId state;
    CaseList uses; /* Each switch that lists the state, and its target there. */
} Signature;

static int compare_uses(const Signature *a, const Signature *b)
{
    for (int i = 0; i < a->uses.count && i < b->uses.count; i++) {
        const Case left = a->uses.items[i];
        const Case right = b->uses.items[i];
        if (left.key != right.key)
            return right.key - left.key;
        if (left.target != right.target)
            return left.target - right.target;
    }
    return a->uses.count - b->uses.count;
}

static int by_signature(const void *left, const void *right)
{
    const Signature *a = left;
    const Signature *b = right;
    const int order = compare_uses(a, b);
    return order != 0 ? order : a->state - b->state;
}

static Signature *sign_states(Arena *arena, const Graph *graph)
{
    CaseList switches = {0};
    for (NodeId id = 0; id < graph->nodes.count; id++)
        if (graph->nodes.items[id].kind == NODE_STATE_SWITCH)
            PUSH(arena, &switches, (Case){-graph->nodes.items[id].case_count, id});
    sort_cases(switches.items, switches.count);
    Signature *signatures = NEW_ARRAY(arena, Signature, graph->automaton->state_count);
    for (StateId state = 0; state < graph->automaton->state_count; state++)
        signatures[state].state = state;
    for (int rank = 0; rank < switches.count; rank++) {
        const Node *node = &graph->nodes.items[switches.items[rank].target];
        for (int i = 0; i < node->case_count; i++)
            PUSH(arena, &signatures[node->cases[i].key].uses, (Case){rank, node->cases[i].target});
    }
    return signatures;
}

void flow_classify_states(Graph *graph)
{
    const int count = graph->automaton->state_count;
    Arena *arena = arena_child(graph->arena);
    Signature *signatures = sign_states(arena, graph);
    qsort(signatures, (size_t)count, sizeof *signatures, by_signature);
    int *classes = NEW_ARRAY(graph->arena, int, count);
    for (int i = 1; i < count; i++)
        classes[signatures[i].state] = classes[signatures[i - 1].state] +
                                       (compare_uses(&signatures[i - 1], &signatures[i]) != 0);
    graph->state_class = classes;
    arena_free(arena);
}
