/* Runs a flow graph on a sentence, so that a pass can be tested without a C compiler. */
#ifndef PICI_FLOW_INTERPRET_H
#define PICI_FLOW_INTERPRET_H

#include "base/text.h"
#include "flow/graph.h"

/* Logs what a user could observe, up to the first error: "<" for a read, "{RULE}" for an action,
 * "@" for any other reduction if there are locations, and then "accept" or "error". It logs
 * "fault" instead where the C would go wrong, and "loop" when the steps run out. The end marker
 * follows the tokens. */
void flow_interpret(Text *log, const Graph *graph, const SymbolId *tokens, int count, int steps);

#endif
