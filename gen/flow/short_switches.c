/* The short-switches pass. A C compiler makes a small switch into a search by value, whose branches
 * tell apart keys that go to the same place and are mispredicted for nothing. A switch with few
 * targets becomes one test for each target instead. With a profile the commonest go first, and
 * are also tested ahead of a long switch. */
#include "flow/passes.h"

#include <stdlib.h>

enum { MOST_TESTS = 6, PERCENT_WORTH_A_TEST = 25 };

/* The cases that have one target. */
typedef struct {
    CaseList cases;
    uint64_t count;
} Group;

typedef struct {
    Group *items;
    int count;
} Groups;

static int by_importance(const void *left, const void *right)
{
    const Group *a = left;
    const Group *b = right;
    if (a->count != b->count)
        return a->count > b->count ? -1 : 1;
    if (a->cases.count != b->cases.count)
        return b->cases.count - a->cases.count;
    return a->cases.items[0].key - b->cases.items[0].key;
}

static Groups group_cases(Arena *arena, const Graph *graph, const Profile *profile, NodeId id)
{
    const Node *node = &graph->nodes.items[id];
    Interner targets = {.arena = arena};
    Groups groups = {NEW_ARRAY(arena, Group, node->case_count), 0};
    for (int i = 0; i < node->case_count; i++) {
        const int group = intern_ints(&targets, &node->cases[i].target, 1);
        if (group == groups.count)
            groups.items[groups.count++].count =
                profile == NULL ? 0 : profile_count(profile, id, i);
        PUSH(arena, &groups.items[group].cases, node->cases[i]);
    }
    if (groups.count > 1)
        qsort(groups.items, (size_t)groups.count, sizeof(Group), by_importance);
    return groups;
}

/* No array may be indexed by state, so a set of classes has to fit two machine words. */
static bool fits_a_test(Arena *arena, const Graph *graph, const Node *node, const CaseList *group)
{
    if (node->kind == NODE_TOKEN_SWITCH)
        return true;
    int *classes = NEW_ARRAY(arena, int, group->count);
    for (int i = 0; i < group->count; i++)
        classes[i] = graph->state_class[group->items[i].key];
    sort_ints(classes, group->count);
    int windows = 1;
    for (int i = 1, first = 0; i < group->count; i++) {
        if (classes[i] - classes[first] >= WORD_BITS) {
            first = i;
            windows++;
        }
    }
    return windows <= 2;
}

static int groups_to_test(Arena *arena, const Graph *graph, const Node *node, const Groups *groups)
{
    int fitting = 0;
    while (fitting < groups->count && fitting < MOST_TESTS &&
           fits_a_test(arena, graph, node, &groups->items[fitting].cases))
        fitting++;
    if (fitting == groups->count)
        return fitting;
    int tested = 0;
    for (uint64_t rest = node->heat; tested < fitting; rest -= groups->items[tested++].count) {
        const uint64_t count = groups->items[tested].count;
        if (count * 100 <= rest * (uint64_t)PERCENT_WORTH_A_TEST || count * 50 < node->heat)
            break;
    }
    return tested;
}

/* What is left of the switch after its first groups. */
static NodeId remaining_switch(Arena *arena, Graph *graph, Node node, const Groups *groups,
                               int tested)
{
    CaseList cases = {0};
    for (int i = tested; i < groups->count; i++)
        for (int j = 0; j < groups->items[i].cases.count; j++)
            PUSH(arena, &cases, groups->items[i].cases.items[j]);
    sort_cases(cases.items, cases.count);
    node.cases = cases.items;
    node.case_count = cases.count;
    return cases.count == 0 ? node.next : graph_add_unique(graph, node);
}

static void replace_by_tests(Arena *arena, Graph *graph, const Profile *profile, NodeId id)
{
    Node node = graph->nodes.items[id];
    const Groups groups = group_cases(arena, graph, profile, id);
    const int tested = groups_to_test(arena, graph, &node, &groups);
    if (tested == 0)
        return;
    for (int i = 0; i < tested; i++)
        node.heat -= groups.items[i].count;
    node.next = remaining_switch(arena, graph, node, &groups, tested);
    node.kind = node.kind == NODE_TOKEN_SWITCH ? NODE_TOKEN_TEST : NODE_STATE_TEST;
    for (int i = tested - 1; i >= 0; i--) {
        const Group *group = &groups.items[i];
        node.heat += group->count;
        node.operand = node.heat == 0 ? 0 : 1 + (int)(group->count * 98 / node.heat);
        node.cases = group->cases.items;
        node.case_count = group->cases.count;
        node.next = graph_add_unique(graph, node);
    }
    graph->nodes.items[id] = (Node){NODE_JUMP, .next = node.next};
}

void flow_test_short_switches(Graph *graph, const Profile *profile)
{
    const int count = graph->nodes.count;
    for (NodeId id = 0; id < count; id++) {
        Node *node = &graph->nodes.items[id];
        if (node->kind == NODE_TOKEN_TEST && node->heat > 0)
            node->operand = 1 + (int)(profile_count(profile, id, 0) * 98 / node->heat);
        if (node->kind != NODE_TOKEN_SWITCH && node->kind != NODE_STATE_SWITCH)
            continue;
        Arena *scratch = arena_child(graph->arena);
        replace_by_tests(scratch, graph, profile, id);
        arena_free(scratch);
    }
}
