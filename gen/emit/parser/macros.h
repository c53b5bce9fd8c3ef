/* The macros that a grammar's C code defines, in its own text or in headers beside it. */
#ifndef PICI_EMIT_PARSER_MACROS_H
#define PICI_EMIT_PARSER_MACROS_H

#include "base/interner.h"
#include "grammar/grammar.h"

/* Conditions are not evaluated, so a name may have several bodies. */
typedef struct {
    Arena *arena;
    Interner names;
    VECTOR(CodeList) bodies; /* By name. */
    Interner headers;        /* Those that have been looked for. */
    size_t bytes_read;
    bool includes_own_header; /* Some #include names no standard header. */
    bool misses_header;       /* And one of those has not been read. */
} Macros;

Macros macros_create(Arena *arena);
/* Adds those that the code defines or includes. Their bodies get the code's place. */
void macros_gather(Macros *macros, const Code *code);

#endif
