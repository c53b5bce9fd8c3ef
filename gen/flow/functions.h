/* Divides the flow graph among C functions, which pass control to each other by tail calls. */
#ifndef PICI_FLOW_FUNCTIONS_H
#define PICI_FLOW_FUNCTIONS_H

#include "flow/graph.h"
#include "flow/options.h"

typedef int FunctionId;
/* The frame is yyparse itself. It calls the other functions, and they return to it. */
enum { NO_FUNCTION = -1, FRAME = 0 };

typedef struct {
    IntVector heads;   /* The nodes that are entered from outside. */
    bool checks_depth; /* Every long chain of calls passes through such a function. */
} Function;

typedef struct {
    Function *functions;
    int function_count;
    /* By node. A node without a function is so small that each function has its own copy. */
    const FunctionId *function_of;
    const int *head_number; /* Its index in `heads`, or -1. */
} Partition;

/* Whether one function would be slow to compile. */
bool flow_is_large(const Graph *graph);
bool flow_wants_split(const Graph *graph, const FlowOptions *options);

/* Unless it `splits`, the frame gets every node. `in_frame`, by rule and possibly NULL, names the
 * actions that it gets in any case. */
Partition flow_partition(Arena *arena, const Graph *graph, bool splits, const bool *in_frame);

#endif
