/* Automaton -> the text of the parser and of its header. */
#ifndef PICI_EMIT_PARSER_EMIT_H
#define PICI_EMIT_PARSER_EMIT_H

#include "base/text.h"
#include "flow/listing.h"
#include "flow/passes.h"
#include "lr/automaton.h"

typedef struct Scanner Scanner;

typedef enum { BACKEND_DIRECT, BACKEND_TABLE } Backend;

typedef struct {
    Backend backend;
    FlowOptions flow;
    /* As #line directives and include guards name them, after --file-prefix-map. */
    const char *grammar_path;
    const char *parser_path;
    const char *header_path;   /* NULL for no header. */
    const char *location_path; /* Of a C++ parser's location classes; NULL to keep them inline. */
    const char *version;
    bool keeps_listing;
} EmitOptions;

typedef struct {
    Text parser;
    Text header;
    Text location_header;
    Listing listing; /* Empty without keeps_listing, and for tables. */
    int block_count; /* Of the direct back end, for --stats. */
    int function_count;
    bool profile_is_stale;
    bool is_kept_whole; /* It would have been split, but for the grammar's code. */
} Emitted;

/* `scanner` is NULL for a grammar that brings its own yylex. Names that would clash in C are
 * reported as errors. */
Emitted emit_parser(Arena *arena, const Automaton *automaton, const Scanner *scanner,
                    const EmitOptions *options, Diagnostics *diag);

/* A copy in `arena`, with its code made fit for people. */
Listing copy_listing(Arena *arena, const Listing *listing);

#endif
