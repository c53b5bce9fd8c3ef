/* C compilers take more than linear time on one huge function, so a large graph is split. A
 * function is a head and all that only it leads to, up to a size. */
#include "flow/functions.h"

#include "flow/cut.h"

/* The sizes are weights; see node_weight. */
enum {
    LARGEST_SINGLE_FUNCTION = 4000,
    LARGEST_FUNCTION = 100,
    LARGEST_CORE = 2000,
    LONGEST_UNCHECKED_CALLS = 12
};

/* Nodes that share one function, however they are reached: the hottest of a profile, and the
 * actions that need the frame. */
typedef enum { GROUP_NONE, GROUP_CORE, GROUP_FRAME, GROUP_COUNT } Group;

typedef struct {
    Arena *arena;
    const Graph *graph;
    bool *is_head;
    bool *is_copied;
    NodeId *owner; /* The head whose function holds the node. */
    Group *group;
    NodeId group_owner[GROUP_COUNT];
} Division;

/* Roughly what a node costs the C compiler. */
static int node_weight(const Node *node)
{
    return node->kind == NODE_TOKEN_TEST || node->kind == NODE_STATE_TEST ? 2
                                                                          : 1 + node->case_count;
}

static int graph_weight(const Graph *graph)
{
    int weight = 0;
    for (NodeId id = 0; id < graph->nodes.count; id++)
        weight += node_weight(&graph->nodes.items[id]);
    return weight;
}

static NodeId past_copied(const Division *division, NodeId id)
{
    while (id != NO_NODE && division->is_copied[id])
        id = division->graph->nodes.items[id].next;
    return id;
}

static void mark_entries(Division *division)
{
    const Graph *graph = division->graph;
    for (int i = 0; i < graph->entries.count; i++)
        division->is_head[graph->entries.items[i].node] = true;
    for (NodeId id = 0; id < graph->nodes.count; id++)
        if (graph->needs.pauses && graph->nodes.items[id].kind == NODE_READ)
            division->is_head[graph->nodes.items[id].next] = true;
}

static bool is_small_step(const Node *node)
{
    return node->kind == NODE_STORE || node->kind == NODE_SKIP || node->kind == NODE_SCREEN ||
           node->kind == NODE_COUNT;
}

static void mark_copied(Division *division)
{
    const Node *nodes = division->graph->nodes.items;
    for (NodeId id = 0; id < division->graph->nodes.count; id++) {
        const NodeId next = nodes[id].next;
        /* A cycle of small steps must not be copied without end. */
        const bool small = is_small_step(&nodes[id]) && (next > id || !is_small_step(&nodes[next]));
        division->is_copied[id] = !division->is_head[id] && (small || next == NO_NODE);
    }
}

/* Not every node: a read may look back at the action before it. */
static bool may_start_function(const Node *node)
{
    return node->kind == NODE_SHIFT || node->kind == NODE_REDUCE || node->case_count > 0;
}

static int heat_order(uint64_t heat)
{
    int order = 0;
    for (; heat >= 8; heat /= 2)
        order += 4;
    return order + (int)heat;
}

static void mark_core(Division *division)
{
    const Graph *graph = division->graph;
    CaseList hot = {0};
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (node->heat > 0 && !division->is_copied[id] && may_start_function(node))
            PUSH(division->arena, &hot, (Case){-heat_order(node->heat), id});
    }
    sort_cases(hot.items, hot.count);
    for (int i = 0, weight = 0; i < hot.count && weight < LARGEST_CORE; i++) {
        /* The steps that follow it come along. */
        NodeId id = hot.items[i].target;
        do {
            division->group[id] = GROUP_CORE;
            weight += node_weight(&graph->nodes.items[id]);
            id = past_copied(division, graph->nodes.items[id].next);
        } while (id != NO_NODE && division->group[id] == GROUP_NONE &&
                 !may_start_function(&graph->nodes.items[id]));
    }
}

static void mark_frame(Division *division, const bool *in_frame)
{
    for (NodeId id = 0; in_frame != NULL && id < division->graph->nodes.count; id++) {
        const Node *node = &division->graph->nodes.items[id];
        if (node->kind == NODE_REDUCE && in_frame[node->operand])
            division->group[id] = GROUP_FRAME;
    }
}

static NodeId owner_of_head(Division *division, NodeId id)
{
    if (division->group[id] == GROUP_NONE)
        return id;
    NodeId *owner = &division->group_owner[division->group[id]];
    if (*owner == NO_NODE)
        *owner = id;
    return *owner;
}

/* `weight` is that of the function which the node would otherwise join. */
static bool starts_function(Division *division, NodeId id, int weight)
{
    const NodeId inherited = division->owner[id];
    if (inherited == NO_NODE)
        return true;
    if (division->group[id] != GROUP_NONE)
        return inherited != owner_of_head(division, id);
    return may_start_function(&division->graph->nodes.items[id]) && weight > 0 &&
           (weight > LARGEST_FUNCTION || inherited == division->group_owner[GROUP_CORE]);
}

/* One sweep in graph order; true if it made a head of a node that it had already placed. */
static bool place_nodes(Division *division)
{
    const Graph *graph = division->graph;
    Arena *scratch = arena_child(division->arena);
    int *weight = NEW_ARRAY(scratch, int, graph->nodes.count);
    bool unsettled = false;
    for (NodeId id = 0; id < graph->nodes.count; id++)
        division->owner[id] = NO_NODE;
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (division->is_copied[id])
            continue;
        const NodeId inherited = division->owner[id];
        if (starts_function(division, id, inherited == NO_NODE ? 0 : weight[inherited]))
            division->is_head[id] = true;
        const NodeId owner = division->is_head[id] ? owner_of_head(division, id) : inherited;
        division->owner[id] = owner;
        weight[owner] += node_weight(node);
        for (int edge = 0; edge < node_edge_count(node); edge++) {
            const NodeId target = past_copied(division, node_edge(node, edge));
            if (target == NO_NODE || division->is_head[target])
                continue;
            if (division->owner[target] == NO_NODE && target > id) {
                division->owner[target] = owner;
            } else if (division->owner[target] != owner) {
                division->is_head[target] = true;
                unsettled = unsettled || target <= id;
            }
        }
    }
    arena_free(scratch);
    return unsettled;
}

static int count_heads(const Division *division)
{
    int count = 0;
    for (NodeId id = 0; id < division->graph->nodes.count; id++)
        count += division->is_head[id];
    return count;
}

static Partition number_functions(Arena *arena, const Division *division)
{
    const Graph *graph = division->graph;
    FunctionId *function_of = arena_ints(arena, graph->nodes.count, NO_FUNCTION);
    int *head_number = arena_ints(arena, graph->nodes.count, -1);
    FunctionId *of_owner = arena_ints(division->arena, graph->nodes.count, NO_FUNCTION);
    Partition partition = {.functions = NEW_ARRAY(arena, Function, count_heads(division) + 1),
                           .function_count = 1,
                           .function_of = function_of,
                           .head_number = head_number};
    if (division->group_owner[GROUP_FRAME] != NO_NODE)
        of_owner[division->group_owner[GROUP_FRAME]] = FRAME;
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        if (division->is_copied[id])
            continue;
        if (of_owner[division->owner[id]] == NO_FUNCTION)
            of_owner[division->owner[id]] = partition.function_count++;
        function_of[id] = of_owner[division->owner[id]];
        Function *function = &partition.functions[function_of[id]];
        if (division->is_head[id]) {
            head_number[id] = function->heads.count;
            PUSH(arena, &function->heads, id);
        }
    }
    return partition;
}

static Digraph call_graph(const Division *division, const Partition *partition)
{
    const Graph *graph = division->graph;
    IntVector *callees = NEW_ARRAY(division->arena, IntVector, partition->function_count);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        const FunctionId caller = partition->function_of[id];
        for (int edge = 0; caller != NO_FUNCTION && edge < node_edge_count(node); edge++) {
            const NodeId target = past_copied(division, node_edge(node, edge));
            if (target != NO_NODE && partition->function_of[target] != caller &&
                partition->function_of[target] != FRAME)
                PUSH(division->arena, &callees[caller], partition->function_of[target]);
        }
    }
    Digraph calls = {.arena = division->arena};
    PUSH(calls.arena, &calls.roots, partition->function_of[graph->entries.items[0].node]);
    for (FunctionId id = 0; id < partition->function_count; id++) {
        PUSH(calls.arena, &calls.roots, id);
        digraph_add_vertex(&calls);
        for (int i = 0; i < callees[id].count; i++)
            digraph_add_edge(&calls, callees[id].items[i]);
    }
    return calls;
}

/* No compiler has to turn a tail call into a jump, so every cycle of calls watches the C stack. */
static void place_depth_checks(const Division *division, Partition *partition)
{
    const Digraph calls = call_graph(division, partition);
    const bool *checks = digraph_cut(division->arena, &calls, NULL, LONGEST_UNCHECKED_CALLS).marked;
    for (FunctionId id = FRAME + 1; id < partition->function_count; id++)
        partition->functions[id].checks_depth = checks[id];
}

bool flow_is_large(const Graph *graph)
{
    return graph_weight(graph) > LARGEST_SINGLE_FUNCTION;
}

bool flow_wants_split(const Graph *graph, const FlowOptions *options)
{
    if (options->layout != LAYOUT_BY_SIZE)
        return options->layout == LAYOUT_SPLIT;
    return !options->plain && (flow_is_large(graph) || graph->needs.pauses);
}

Partition flow_partition(Arena *arena, const Graph *graph, bool splits, const bool *in_frame)
{
    Arena *scratch = arena_child(arena);
    Division division = {.arena = scratch,
                         .graph = graph,
                         .is_head = NEW_ARRAY(scratch, bool, graph->nodes.count),
                         .is_copied = NEW_ARRAY(scratch, bool, graph->nodes.count),
                         .group = NEW_ARRAY(scratch, Group, graph->nodes.count),
                         .owner = NEW_ARRAY(scratch, NodeId, graph->nodes.count),
                         .group_owner = {NO_NODE, NO_NODE, splits ? NO_NODE : 0}};
    mark_entries(&division);
    if (splits) {
        mark_copied(&division);
        mark_core(&division);
        mark_frame(&division, in_frame);
        while (place_nodes(&division)) {
        }
    }
    Partition partition = number_functions(arena, &division);
    place_depth_checks(&division, &partition);
    arena_free(scratch);
    return partition;
}
