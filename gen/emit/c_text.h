/* Spelling names, strings, comments and arrays in C. */
#ifndef PICI_EMIT_C_TEXT_H
#define PICI_EMIT_C_TEXT_H

#include "base/text.h"

#include <stdbool.h>

bool c_is_word_char(char c);
bool c_is_identifier(const char *name);
/* The name with '_' for each run of characters that C does not allow in one. */
const char *c_identifier(Arena *arena, const char *name);
const char *c_upper_case(Arena *arena, const char *name);

/* Appends a string literal, quotes included. */
void c_string(Text *out, const char *string);
/* Appends text that is safe inside a comment. */
void c_comment_text(Text *out, const char *text);
void c_number(Text *out, int number);
/* Appends the definition of a static array, of the narrowest type that holds its values. */
void c_array(Text *out, const char *name, const int *values, int count);

#endif
