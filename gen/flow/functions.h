/* Divides the flow graph among C functions, which pass control to each other by tail calls. */
#ifndef PICI_FLOW_FUNCTIONS_H
#define PICI_FLOW_FUNCTIONS_H

#include "flow/passes.h"

typedef int FunctionId;
enum { NO_FUNCTION = -1 };

typedef struct {
    IntVector heads;   /* The nodes that are entered from outside. */
    bool checks_depth; /* Every long chain of calls passes through such a function. */
    bool has_linked_actions;
} Function;

typedef struct {
    Function *functions;
    int function_count;
    /* By node. A node without a function is so small that each function has its own copy. */
    const FunctionId *function_of;
    const int *head_number; /* Its index in `heads`, or -1. */
} Partition;

/* Roughly what the graph costs the C compiler. Up to a weight it stays one function. */
int graph_weight(const Graph *graph);
enum { LARGEST_SINGLE_FUNCTION = 4000 };

Partition flow_partition(Arena *arena, const Graph *graph, const FlowOptions *options);

#endif
