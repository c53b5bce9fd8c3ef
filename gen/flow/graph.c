#include "flow/graph.h"

#include "flow/order.h"

#include <assert.h>

NodeId graph_add_unique(Graph *graph, Node node)
{
    node.cases = COPY_ARRAY(graph->arena, Case, node.cases, node.case_count);
    PUSH(graph->arena, &graph->nodes, node);
    return graph->nodes.count - 1;
}

static NodeId *node_with_shape(Graph *graph, int shape)
{
    while (graph->node_of_shape.count <= shape)
        PUSH(graph->arena, &graph->node_of_shape, NO_NODE);
    return &graph->node_of_shape.items[shape];
}

NodeId graph_add(Graph *graph, Node node)
{
    int cases = -1;
    if (node.case_count > 0) {
        cases = intern(&graph->shapes, node.cases, (size_t)node.case_count * sizeof(Case));
        node.cases = graph->shapes.keys.items[cases].bytes;
    }
    /* An odd length keeps these keys apart from the lists of cases. */
    const int key[] = {(int)node.kind, node.operand, node.next, cases, 0};
    NodeId *id = node_with_shape(graph, intern_ints(&graph->shapes, key, COUNT_OF(key)));
    if (*id == NO_NODE) {
        *id = graph->nodes.count;
        PUSH(graph->arena, &graph->nodes, node);
    }
    return *id;
}

NodeId graph_step(Graph *graph, NodeKind kind, int operand, NodeId next)
{
    return graph_add(graph, (Node){kind, operand, next, .state = NO_STATE, .symbol = NO_SYMBOL});
}

NodeId graph_switch(Graph *graph, Node node)
{
    Arena *scratch = arena_child(graph->arena);
    Case *kept = NEW_ARRAY(scratch, Case, node.case_count);
    int count = 0;
    for (int i = 0; i < node.case_count; i++)
        if (node.cases[i].target != node.next)
            kept[count++] = node.cases[i];
    node.cases = kept;
    node.case_count = count;
    const NodeId id = count == 0 ? node.next : graph_add(graph, node);
    arena_free(scratch);
    return id;
}

int node_edge_count(const Node *node)
{
    return node->case_count + (node->next != NO_NODE);
}

NodeId node_edge(const Node *node, int edge)
{
    return edge < node->case_count ? node->cases[edge].target : node->next;
}

/* Only for a tidied graph, whose nodes own their cases. */
void graph_redirect(Graph *graph, NodeId id, int edge, NodeId target)
{
    Node *node = &graph->nodes.items[id];
    if (edge < node->case_count)
        ((Case *)node->cases)[edge].target = target;
    else
        node->next = target;
}

static NodeId past_jumps(const Graph *graph, NodeId id)
{
    while (id != NO_NODE && graph->nodes.items[id].kind == NODE_JUMP)
        id = graph->nodes.items[id].next;
    return id;
}

static Digraph edges_past_jumps(Arena *arena, const Graph *graph)
{
    Digraph digraph = {.arena = arena};
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        digraph_add_vertex(&digraph);
        for (int edge = 0; edge < node_edge_count(node); edge++)
            digraph_add_edge(&digraph, past_jumps(graph, node_edge(node, edge)));
    }
    for (int i = 0; i < graph->entries.count; i++)
        PUSH(arena, &digraph.roots, past_jumps(graph, graph->entries.items[i].node));
    return digraph;
}

void graph_tidy(Graph *graph)
{
    Arena *scratch = arena_child(graph->arena);
    const Digraph digraph = edges_past_jumps(scratch, graph);
    assert(digraph.first_edge.count > 0 && digraph.roots.count > 0);
    const Order order = digraph_order(&digraph);
    const Node *old = COPY_ARRAY(scratch, Node, graph->nodes.items, graph->nodes.count);
    for (int i = 0; i < graph->entries.count; i++)
        graph->entries.items[i].node = order.rank[digraph.roots.items[i]];

    graph->nodes.count = 0;
    for (int i = 0; i < order.count; i++) {
        const NodeId was = order.vertices[i];
        const NodeId id = graph_add_unique(graph, old[was]);
        const int *targets = &digraph.targets.items[digraph.first_edge.items[was]];
        for (int edge = 0; edge < node_edge_count(&old[was]); edge++)
            graph_redirect(graph, id, edge, order.rank[targets[edge]]);
    }
    graph->shapes = (Interner){.arena = graph->arena};
    graph->node_of_shape.count = 0;
    arena_free(scratch);
}

bool node_is_passive(const Node *node)
{
    return node->kind == NODE_STORE || node->kind == NODE_SKIP || node->kind == NODE_CHECK ||
           node->kind == NODE_GUARD;
}

bool node_runs_action(const Graph *graph, const Node *node)
{
    return node->kind == NODE_REDUCE &&
           graph->automaton->grammar->rules[node->operand].action != NULL;
}
