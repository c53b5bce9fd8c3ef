/* Flow graph -> C functions. */
#ifndef PICI_EMIT_PARSER_DIRECT_H
#define PICI_EMIT_PARSER_DIRECT_H

#include "emit/parser/frame.h"
#include "flow/functions.h"

/* A flow graph with all that printing it needs. */
typedef struct {
    const Emitter *emitter;
    const Graph *graph;
    Partition partition;
    const char *const *labels;      /* By node. */
    const char *const *token_names; /* By token. */
    bool is_textbook;
    bool is_kept_whole;
} DirectParser;

DirectParser direct_plan(const Emitter *emitter);
const char *direct_function_name(const DirectParser *parser, FunctionId function);

/* `listing`, unless NULL, gets the code of each node. */
Engine direct_engine(const DirectParser *parser, Listing *listing);

#endif
