/* Keeps the C library's headers and the grammar's tokens out of each other's way. */
#ifndef PICI_EMIT_INCLUDES_H
#define PICI_EMIT_INCLUDES_H

#include "grammar/grammar.h"

/* `text` holds #include lines, and code that needs the library's meaning of its names. The result
 * is that text, after which every token but NULL means what it did before. */
const char *includes_guarded(Arena *arena, const Grammar *grammar, const char *text);

/* What a guarded header calls the type or function that the library calls `name`. */
const char *includes_name(Arena *arena, const Grammar *grammar, const char *name);

#endif
