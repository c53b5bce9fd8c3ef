/* Finds where the user's C code ends, and the references in it. */
#ifndef PICI_SYNTAX_C_CODE_H
#define PICI_SYNTAX_C_CODE_H

#include "syntax/cursor.h"

/* From '{' to its '}'. */
const RawCode *read_braced_code(Cursor *cursor);
/* From "%{" to "%}". Returns what lies between. */
Span read_prologue_code(Cursor *cursor);
/* The text of a span on one line, trimmed, with one space for each run of blanks and comments. */
const char *flatten_code(Arena *arena, Span span);
/* The name that a flattened parameter declaration declares, or NULL. */
const char *declared_name(Arena *arena, const char *declaration);

#endif
