/* Flow graph -> C functions. */
#ifndef PICI_EMIT_PARSER_DIRECT_H
#define PICI_EMIT_PARSER_DIRECT_H

#include "emit/parser/features.h"
#include "flow/functions.h"

/* A flow graph with all that printing it needs. */
typedef struct {
    const Emitter *emitter;
    const Graph *graph;
    Partition partition;
    const char *const *labels;      /* By node. */
    const char *const *token_names; /* By token. */
} DirectParser;

DirectParser direct_plan(const Emitter *emitter);
const char *direct_function_name(const DirectParser *parser, FunctionId function);

/* Appends the states and yyresume_in. `state_code`, unless NULL, gets each state's share. */
void emit_direct_states(Text *out, const DirectParser *parser, Text *state_code);

#endif
