/* The C condition of a test in the flow graph, made so that it compiles to one branch. */
#ifndef PICI_EMIT_PARSER_CONDITIONS_H
#define PICI_EMIT_PARSER_CONDITIONS_H

#include "emit/parser/direct.h"

/* Sets of tokens that need an array. Start from (TokenSets){.numbers = {.arena = arena}}. */
typedef struct {
    Interner numbers;
} TokenSets;

void emit_condition(Text *out, const DirectParser *parser, TokenSets *sets, const Node *test);
/* The arrays that the conditions so far refer to. */
void emit_token_sets(Text *out, const Grammar *grammar, const TokenSets *sets);

#endif
