#include "flow/print.h"

const char *node_kind_name(NodeKind kind)
{
    static const char *const names[NODE_KIND_COUNT] = {
        [NODE_JUMP] = "jump",       [NODE_READ] = "read",         [NODE_SCREEN] = "screen",
        [NODE_SHIFT] = "shift",     [NODE_CHECK] = "check",       [NODE_GUARD] = "guard",
        [NODE_STORE] = "state",     [NODE_REDUCE] = "rule",       [NODE_SKIP] = "units",
        [NODE_COUNT] = "count",     [NODE_VERIFY] = "verify",     [NODE_TOKEN_SWITCH] = "decide",
        [NODE_TOKEN_TEST] = "test", [NODE_STATE_SWITCH] = "goto", [NODE_STATE_TEST] = "under",
        [NODE_ACCEPT] = "accept",   [NODE_ERROR] = "reject",
    };
    return names[kind];
}

static void print_cases(Text *out, const Graph *graph, const Node *node)
{
    const bool on_token = node->kind == NODE_TOKEN_SWITCH || node->kind == NODE_TOKEN_TEST;
    for (int i = 0; i < node->case_count; i++) {
        const Case choice = node->cases[i];
        if (on_token)
            text_printf(out, " %s", graph->automaton->grammar->symbols[choice.key].name);
        else
            text_printf(out, " %d", choice.key);
        text_printf(out, " -> %d,", choice.target);
    }
}

void flow_print(Text *out, const Graph *graph)
{
    for (int i = 0; i < graph->entries.count; i++)
        text_printf(out, "entry %d -> %d\n", graph->entries.items[i].state,
                    graph->entries.items[i].node);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        text_printf(out, "%d: %s", id, node_kind_name(node->kind));
        if (node->operand != 0 || node->kind == NODE_STORE)
            text_printf(out, " %d", node->operand);
        print_cases(out, graph, node);
        if (node->next != NO_NODE)
            text_printf(out, " -> %d", node->next);
        text_char(out, '\n');
    }
}
