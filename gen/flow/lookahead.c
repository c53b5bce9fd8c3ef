/* The known-lookahead pass. A forward analysis finds where a token is held. An edge on which one
 * is skips the read, and a read that never finds one does not test. Any action may clear or supply
 * the token, whatever its text says, so after an action the knowledge is only a hint. */
#include "flow/passes.h"

enum { MAY_LACK = 1, MAY_HOLD = 2, AFTER_ACTION = 4, LONGEST_DETOUR = 5 };

static int knowledge_after(const Graph *graph, const Node *node, int before)
{
    if (node->kind == NODE_READ)
        return MAY_HOLD;
    if (node->kind == NODE_SHIFT)
        return MAY_LACK;
    return node_runs_action(graph, node) ? before | AFTER_ACTION : before;
}

static void learn(Arena *arena, int *known, IntVector *changed, NodeId id, int facts)
{
    if ((known[id] | facts) != known[id]) {
        known[id] |= facts;
        PUSH(arena, changed, id);
    }
}

static const int *analyse_lookahead(Arena *arena, const Graph *graph)
{
    int *known = NEW_ARRAY(arena, int, graph->nodes.count);
    IntVector changed = {0};
    for (int i = 0; i < graph->entries.count; i++) {
        const int facts = i == 0 && !graph->needs.resume_anywhere ? MAY_LACK : MAY_LACK | MAY_HOLD;
        learn(arena, known, &changed, graph->entries.items[i].node, facts | AFTER_ACTION);
    }
    while (changed.count > 0) {
        const NodeId id = changed.items[--changed.count];
        const Node *node = &graph->nodes.items[id];
        const int after = knowledge_after(graph, node, known[id]);
        for (int edge = 0; edge < node_edge_count(node); edge++)
            learn(arena, known, &changed, node_edge(node, edge), after);
    }
    return known;
}

/* Makes the read one that screens too. */
static void absorb_screen(const Graph *graph, Node *read, ReadKind kind)
{
    const Node *screen = &graph->nodes.items[read->next];
    read->operand = (int)kind;
    read->next = screen->kind == NODE_SCREEN ? screen->next : read->next;
}

/* A copy of the few steps that lead to a read, with that read left out or made conditional on a
 * changed token; NO_NODE if no read is near. */
static NodeId around_read(Graph *graph, NodeId id, bool if_changed, int steps)
{
    Node node = graph->nodes.items[id];
    if (node.kind == NODE_READ && !if_changed) {
        const Node *after = &graph->nodes.items[node.next];
        return after->kind == NODE_SCREEN ? after->next : node.next;
    }
    if (node.kind == NODE_READ) {
        absorb_screen(graph, &node, READ_IF_CHANGED);
        return graph_add_unique(graph, node);
    }
    const bool passable = node_is_passive(&node) && steps > 0;
    node.next = passable ? around_read(graph, node.next, if_changed, steps - 1) : NO_NODE;
    if (node.next == NO_NODE)
        return NO_NODE;
    return if_changed ? graph_add_unique(graph, node) : graph_add(graph, node);
}

static void bypass_reads(Graph *graph, const int *known)
{
    const int count = graph->nodes.count;
    for (NodeId id = 0; id < count; id++) {
        const Node node = graph->nodes.items[id];
        const bool held = knowledge_after(graph, &node, known[id]) == MAY_HOLD;
        const bool was_held = known[id] == MAY_HOLD && node_runs_action(graph, &node);
        if (!held && (!was_held || graph->needs.pauses))
            continue;
        for (int edge = 0; edge < node_edge_count(&node); edge++) {
            const NodeId target = around_read(graph, node_edge(&node, edge), !held, LONGEST_DETOUR);
            if (target != NO_NODE)
                graph_redirect(graph, id, edge, target);
        }
    }
}

static ReadKind read_kind(int known)
{
    if (known == MAY_LACK)
        return READ_ALWAYS;
    if ((known & MAY_HOLD) == 0)
        return READ_LIKELY;
    return (known & MAY_LACK) == 0 ? READ_UNLIKELY : READ_IF_NEEDED;
}

void flow_track_lookahead(Graph *graph)
{
    Arena *arena = arena_child(graph->arena);
    bypass_reads(graph, analyse_lookahead(arena, graph));
    graph_tidy(graph);
    const int *known = analyse_lookahead(arena, graph);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        Node *node = &graph->nodes.items[id];
        if (node->kind != NODE_READ || node->operand != READ_IF_NEEDED)
            continue;
        if (read_kind(known[id]) != READ_UNLIKELY)
            node->operand = (int)read_kind(known[id]);
        else if (!graph->needs.pauses)
            absorb_screen(graph, node, READ_UNLIKELY);
    }
    arena_free(arena);
}
