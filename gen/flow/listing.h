/* The C of the direct parser, node by node, for a reader who follows one state. */
#ifndef PICI_FLOW_LISTING_H
#define PICI_FLOW_LISTING_H

#include "flow/graph.h"

typedef struct {
    NodeId node;
    const char *label; /* Whether or not the C needs it. */
    const char *code;
    StateId state; /* Whose code it is part of, or NO_STATE. */
    NodeId next;
    bool falls_through;
    bool ends_turn; /* `next` belongs to the state that the parser is in afterwards. */
} ListedNode;

/* In the order of the output. */
typedef VECTOR(ListedNode) Listing;

/* Leaves the label and the code to the caller. */
ListedNode listed_node(const Graph *graph, NodeId id, StateId state, bool falls_through);

#endif
