/* The row-sharing pass. A long token switch lists only where it differs from a similar one, its
 * base, and falls to that. Where the two have different defaults, a test for the tokens that they
 * share comes between. A base is never shared in turn, so no token takes more than two switches. */
#include "flow/passes.h"

enum { SHORTEST_SHARED_ROW = 12, MOST_BASES_TRIED = 64 };

/* How many cases have the same token and target in both. */
static int common_cases(const Node *row, const Node *base)
{
    int common = 0;
    for (int i = 0, j = 0; i < row->case_count && j < base->case_count;) {
        const Case left = row->cases[i];
        const Case right = base->cases[j];
        common += left.key == right.key && left.target == right.target;
        i += left.key <= right.key;
        j += right.key <= left.key;
    }
    return common;
}

static NodeId best_base(const Graph *graph, const Node *row, const IntVector *bases)
{
    NodeId best = NO_NODE;
    int most = row->case_count * 3 / 4;
    for (int i = bases->count - 1; i >= 0 && i >= bases->count - MOST_BASES_TRIED; i--) {
        const int common = common_cases(row, &graph->nodes.items[bases->items[i]]);
        if (common > most) {
            most = common;
            best = bases->items[i];
        }
    }
    return best;
}

static void share_row(Graph *graph, Arena *arena, NodeId id, NodeId base_id)
{
    Node row = graph->nodes.items[id];
    const Node base = graph->nodes.items[base_id];
    CaseList own = {0};
    CaseList shared = {0};
    for (int i = 0, j = 0; i < row.case_count; i++) {
        while (j + 1 < base.case_count && base.cases[j].key < row.cases[i].key)
            j++;
        if (base.cases[j].key == row.cases[i].key && base.cases[j].target == row.cases[i].target)
            PUSH(arena, &shared, (Case){row.cases[i].key, base_id});
        else
            PUSH(arena, &own, row.cases[i]);
    }
    if (row.next == base.next && shared.count == base.case_count)
        row.next = base_id;
    else
        row.next = graph_add(graph, (Node){NODE_TOKEN_TEST, 0, row.next, shared.items, shared.count,
                                           row.state, row.symbol, 0});
    row.kind = own.count == 0 ? NODE_JUMP : NODE_TOKEN_SWITCH;
    row.cases = COPY_ARRAY(graph->arena, Case, own.items, own.count);
    row.case_count = own.count;
    graph->nodes.items[id] = row;
}

void flow_share_rows(Graph *graph)
{
    Arena *arena = arena_child(graph->arena);
    CaseList long_rows = {0};
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (node->kind == NODE_TOKEN_SWITCH && node->case_count >= SHORTEST_SHARED_ROW)
            PUSH(arena, &long_rows, (Case){node->case_count, id});
    }
    sort_cases(long_rows.items, long_rows.count);
    IntVector bases = {0};
    for (int i = 0; i < long_rows.count; i++) {
        const NodeId id = long_rows.items[i].target;
        const NodeId base = best_base(graph, &graph->nodes.items[id], &bases);
        Arena *scratch = arena_child(arena);
        if (base == NO_NODE)
            PUSH(arena, &bases, id);
        else
            share_row(graph, scratch, id, base);
        arena_free(scratch);
    }
    arena_free(arena);
}
