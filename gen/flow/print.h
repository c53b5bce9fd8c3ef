/* The flow graph as text, one node a line, for tests and debugging. */
#ifndef PICI_FLOW_PRINT_H
#define PICI_FLOW_PRINT_H

#include "base/text.h"
#include "flow/graph.h"

const char *node_kind_name(NodeKind kind);
void flow_print(Text *out, const Graph *graph);

#endif
