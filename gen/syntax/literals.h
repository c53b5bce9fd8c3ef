/* Character and string literals of the grammar. */
#ifndef PICI_SYNTAX_LITERALS_H
#define PICI_SYNTAX_LITERALS_H

#include "syntax/cursor.h"

/* Each starts at the opening quote, and returns the bytes, of which none is NUL. */
const char *read_string_literal(Cursor *cursor);
const char *read_character_literal(Cursor *cursor);
/* The one spelling of a character that names its token, such as '\n'. */
const char *spell_character(Arena *arena, char c);

#endif
