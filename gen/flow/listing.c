#include "flow/listing.h"

/* What a state does, in order. */
typedef enum { TURN_ENTER, TURN_CHOOSE, TURN_REDUCE, TURN_GO_TO, TURN_FINISH } TurnPart;

static TurnPart turn_part(const Node *node)
{
    switch (node->kind) {
    case NODE_TOKEN_SWITCH:
    case NODE_TOKEN_TEST:
        return TURN_CHOOSE;
    case NODE_REDUCE:
    case NODE_SKIP:
        return TURN_REDUCE;
    case NODE_STATE_SWITCH:
    case NODE_STATE_TEST:
        return TURN_GO_TO;
    case NODE_ACCEPT:
    case NODE_ERROR:
        return TURN_FINISH;
    default:
        return TURN_ENTER;
    }
}

ListedNode listed_node(const Graph *graph, NodeId id, StateId state, bool falls_through)
{
    const Node *node = &graph->nodes.items[id];
    const bool ends_turn =
        node->next == NO_NODE || turn_part(&graph->nodes.items[node->next]) < turn_part(node);
    return (ListedNode){.node = id,
                        .state = state,
                        .next = node->next,
                        .falls_through = falls_through,
                        .ends_turn = ends_turn};
}
