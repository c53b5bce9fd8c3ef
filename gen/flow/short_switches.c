/* The short-switches pass. A C compiler makes a small switch into a search by value, whose branches
 * tell apart keys that go to the same place and are mispredicted for nothing. A switch with few
 * targets becomes one test for each target instead. */
#include "flow/passes.h"

#include <stdlib.h>

#define MOST_TOKEN_TESTS (getenv("KT") ? atoi(getenv("KT")) : 6)
#define MOST_STATE_TESTS (getenv("KS") ? atoi(getenv("KS")) : 6)

typedef VECTOR(CaseList) Groups;

/* The cases by target; none if there are more targets than `most`. */
static Groups group_cases(Arena *arena, const Node *node, int most)
{
    Groups groups = {0};
    for (int i = 0; i < node->case_count; i++) {
        int group = 0;
        while (group < groups.count && groups.items[group].items[0].target != node->cases[i].target)
            group++;
        if (group == most)
            return (Groups){0};
        if (group == groups.count)
            PUSH(arena, &groups, (CaseList){0});
        PUSH(arena, &groups.items[group], node->cases[i]);
    }
    return groups;
}

/* No array may be indexed by state, so a set of classes has to fit a few machine words. */
static bool fits_a_test(Arena *arena, const Graph *graph, const CaseList *group)
{
    IntVector classes = {0};
    for (int i = 0; i < group->count; i++)
        PUSH(arena, &classes, graph->state_class[group->items[i].key]);
    sort_ints(classes.items, classes.count);
    int windows = 1;
    for (int i = 1, first = classes.items[0]; i < classes.count; i++) {
        if (classes.items[i] - first >= WORD_BITS) {
            first = classes.items[i];
            windows++;
        }
    }
    return windows <= 2;
}

static void replace_by_tests(Arena *arena, Graph *graph, NodeId id)
{
    Node node = graph->nodes.items[id];
    const bool on_token = node.kind == NODE_TOKEN_SWITCH;
    const Groups groups = group_cases(arena, &node, on_token ? MOST_TOKEN_TESTS : MOST_STATE_TESTS);
    Case *order = NEW_ARRAY(arena, Case, groups.count);
    for (int i = 0; i < groups.count; i++) {
        if (!on_token && !fits_a_test(arena, graph, &groups.items[i]))
            return;
        order[i] = (Case){groups.items[i].count, -i};
    }
    sort_cases(order, groups.count);
    node.kind = on_token ? NODE_TOKEN_TEST : NODE_STATE_TEST;
    for (int i = 0; i < groups.count; i++) {
        node.cases = groups.items[-order[i].target].items;
        node.case_count = groups.items[-order[i].target].count;
        node.next = graph_add_unique(graph, node);
    }
    if (groups.count > 0)
        graph->nodes.items[id] = (Node){NODE_JUMP, .next = node.next};
}

void flow_test_short_switches(Graph *graph)
{
    const int count = graph->nodes.count;
    for (NodeId id = 0; id < count; id++) {
        const NodeKind kind = graph->nodes.items[id].kind;
        if (kind != NODE_TOKEN_SWITCH && kind != NODE_STATE_SWITCH)
            continue;
        Arena *scratch = arena_child(graph->arena);
        replace_by_tests(scratch, graph, id);
        arena_free(scratch);
    }
}
