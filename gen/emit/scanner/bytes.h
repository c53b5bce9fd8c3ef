/* Sets of bytes as C: tests of one byte, and functions that pass over a run of them. */
#ifndef PICI_EMIT_SCANNER_BYTES_H
#define PICI_EMIT_SCANNER_BYTES_H

#include "base/text.h"
#include "scanner/nfa.h"

/* The tables and functions that the tests need. Start from byte_helpers_start. */
typedef struct {
    Arena *arena;
    Interner tabled; /* Sets with too many ranges to compare: each is a bit of a table. */
    Interner spanned;
    Text span_functions;
} ByteHelpers;

ByteHelpers byte_helpers_start(Arena *arena);

/* A character constant where that reads well, else a number. */
const char *byte_constant(Arena *arena, int byte);
/* A condition that holds when *yyp is in the set. */
const char *byte_test(ByteHelpers *helpers, const ByteSet *set);
const char *byte_test_of(ByteHelpers *helpers, const ByteSet *set, const char *byte);
/* The N of the function yyscan_span_N for the set. */
int byte_span(ByteHelpers *helpers, const ByteSet *set);

void emit_byte_helpers(Text *out, const ByteHelpers *helpers);

#endif
