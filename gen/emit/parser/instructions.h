/* The C of one node of the flow graph. */
#ifndef PICI_EMIT_PARSER_INSTRUCTIONS_H
#define PICI_EMIT_PARSER_INSTRUCTIONS_H

#include "emit/parser/conditions.h"

/* Where a node is being printed. */
typedef struct {
    Text *out;
    const DirectParser *parser;
    TokenSets *sets;
    FunctionId function;
    bool holds_token; /* Some read there compares the token with the one before an action. */
} Printer;

bool is_local(const Printer *printer, NodeId id);
/* Within the function this is a goto, and otherwise a tail call or a return to the frame. */
void print_jump(const Printer *printer, NodeId target);
/* All but the jump to `next`, unless it is a switch's default. */
void print_node(const Printer *printer, const Node *node);

#endif
