/* A profile is a line "pici-profile FINGERPRINT COUNTERS", and then each count on a line. */
#include "flow/profile.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* Keeps sums of counts, and percentages of those, within 64 bits. */
static const uint64_t largest_count = (uint64_t)1 << 40;

static uint32_t fold_in(uint32_t fingerprint, int value)
{
    return (fingerprint ^ (uint32_t)value) * 16777619U;
}

static Counters number_counters(Arena *arena, const Graph *graph)
{
    const int **of_edge = NEW_ARRAY(arena, const int *, graph->nodes.count);
    int *of_target = arena_ints(arena, graph->nodes.count, -1);
    Counters counters = {of_edge, 0, 2166136261U};
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        int *numbers = NEW_ARRAY(arena, int, node_edge_count(node));
        const int first = counters.count;
        counters.fingerprint =
            fold_in(fold_in(counters.fingerprint, (int)node->kind), node->operand);
        for (int edge = 0; edge < node_edge_count(node); edge++) {
            const NodeId target = node_edge(node, edge);
            if (of_target[target] < first)
                of_target[target] = counters.count++;
            numbers[edge] = of_target[target];
            counters.fingerprint = fold_in(counters.fingerprint, target);
        }
        of_edge[id] = numbers;
    }
    return counters;
}

void flow_instrument(Graph *graph)
{
    Arena *scratch = arena_child(graph->arena);
    const Counters counters = number_counters(scratch, graph);
    const int count = graph->nodes.count;
    for (NodeId id = 0; id < count; id++) {
        const Node node = graph->nodes.items[id];
        for (int edge = 0; edge < node_edge_count(&node); edge++)
            graph_redirect(
                graph, id, edge,
                graph_step(graph, NODE_COUNT, counters.of_edge[id][edge], node_edge(&node, edge)));
    }
    graph->counter_count = counters.count;
    graph->fingerprint = counters.fingerprint;
    arena_free(scratch);
}

static const uint64_t *read_counts(Arena *arena, const Counters *counters, const char *text)
{
    const char *heading = arena_printf(arena, "pici-profile %lu %d",
                                       (unsigned long)counters->fingerprint, counters->count);
    if (strncmp(text, heading, strlen(heading)) != 0)
        return NULL;
    text += strlen(heading);
    uint64_t *counts = NEW_ARRAY(arena, uint64_t, counters->count);
    for (int i = 0; i < counters->count; i++) {
        char *end = NULL;
        const unsigned long long count = strtoull(text, &end, 10);
        if (end == text)
            return NULL;
        counts[i] = count < largest_count ? count : largest_count;
        text = end;
    }
    return counts;
}

const Profile *flow_read_profile(Graph *graph, const char *text)
{
    Profile *profile = NEW(graph->arena, Profile);
    profile->counters = number_counters(graph->arena, graph);
    profile->counts = read_counts(graph->arena, &profile->counters, text);
    if (profile->counts == NULL)
        return NULL;
    for (NodeId id = 0, counter = 0; id < graph->nodes.count; id++) {
        Node *node = &graph->nodes.items[id];
        for (int edge = 0; edge < node_edge_count(node); edge++)
            if (profile->counters.of_edge[id][edge] == counter)
                node->heat += profile->counts[counter++];
    }
    graph->profiled = true;
    return profile;
}

uint64_t profile_count(const Profile *profile, NodeId node, int edge)
{
    return profile->counts[profile->counters.of_edge[node][edge]];
}
