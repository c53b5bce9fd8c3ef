/* A growing string in an arena. */
#ifndef PICI_BASE_TEXT_H
#define PICI_BASE_TEXT_H

#include "base/arena.h"
#include "base/compiler.h"

#include <stdarg.h>
#include <stdbool.h>

/* Start from (Text){.arena = arena}. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t room;
} Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_char(Text *text, char c);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
void text_truncate(Text *text, size_t length);
/* The contents, NUL-terminated. Valid until the text grows. */
const char *text_string(const Text *text);

/* Whether two strings differ at most in the case of ASCII letters. */
bool equal_but_for_case(const char *a, const char *b);
/* strlen, but it looks no further than `most` bytes. */
int length_up_to(const char *string, int most);

const char *arena_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
