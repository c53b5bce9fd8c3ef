#include "flow/check.h"

#include "base/text.h"

static bool needs_token(NodeKind kind)
{
    return kind == NODE_SHIFT || kind == NODE_SCREEN || kind == NODE_VERIFY ||
           kind == NODE_TOKEN_SWITCH || kind == NODE_TOKEN_TEST;
}

static const char *check_shape(const Graph *graph, const Node *node)
{
    const bool ends = node->kind == NODE_ACCEPT || node->kind == NODE_ERROR;
    const bool tests = node->kind == NODE_TOKEN_TEST || node->kind == NODE_STATE_TEST;
    if (node->kind == NODE_JUMP)
        return "a jump is left";
    if (ends != (node->next == NO_NODE))
        return "only accepting and an error have no successor";
    if (tests && node->case_count == 0)
        return "a test has no case";
    for (int edge = 0; edge < node_edge_count(node); edge++)
        if (node_edge(node, edge) < 0 || node_edge(node, edge) >= graph->nodes.count)
            return "an edge leads nowhere";
    for (int i = 1; i < node->case_count; i++) {
        if (node->cases[i - 1].key >= node->cases[i].key)
            return "the cases are out of order";
        if (tests && node->cases[i].target != node->cases[0].target)
            return "a test has two targets";
    }
    return NULL;
}

static void reach_without_token(Arena *arena, bool *lacking, IntVector *waiting, NodeId id)
{
    if (!lacking[id])
        PUSH(arena, waiting, id);
    lacking[id] = true;
}

/* By node: whether it can be reached with no token held. */
static const bool *find_lacking(Arena *arena, const Graph *graph)
{
    bool *lacking = NEW_ARRAY(arena, bool, graph->nodes.count);
    IntVector waiting = {0};
    for (int i = 0; i < graph->entries.count; i++)
        reach_without_token(arena, lacking, &waiting, graph->entries.items[i].node);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (node->kind == NODE_SHIFT || node_runs_action(graph, node))
            reach_without_token(arena, lacking, &waiting, node->next);
    }
    while (waiting.count > 0) {
        const Node *node = &graph->nodes.items[waiting.items[--waiting.count]];
        for (int edge = 0; node->kind != NODE_READ && edge < node_edge_count(node); edge++)
            reach_without_token(arena, lacking, &waiting, node_edge(node, edge));
    }
    return lacking;
}

const char *flow_check(Arena *arena, const Graph *graph)
{
    const Grammar *grammar = graph->automaton->grammar;
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const char *fault = check_shape(graph, &graph->nodes.items[id]);
        if (fault != NULL)
            return arena_printf(arena, "node %d: %s", id, fault);
    }
    const bool *lacking = find_lacking(arena, graph);
    int *copies = NEW_ARRAY(arena, int, grammar->rule_count);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (lacking[id] && needs_token(node->kind))
            return arena_printf(arena, "node %d: no token may be held", id);
        if (node->kind == NODE_REDUCE)
            copies[node->operand]++;
    }
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].action != NULL && copies[id] != 1)
            return arena_printf(arena, "rule %d: its action is there %d times", id, copies[id]);
    return NULL;
}
