#include "base/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static void reserve(Text *text, size_t more)
{
    const size_t needed = text->length + more + 1;
    if (needed <= text->room)
        return;
    const size_t room = needed + needed / 2 + 16;
    text->bytes = arena_grow(text->arena, text->bytes, text->room, room, 1);
    text->room = room;
}

void text_append(Text *text, const char *bytes, size_t length)
{
    reserve(text, length);
    if (length > 0)
        memcpy(text->bytes + text->length, bytes, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_add(Text *text, const char *string)
{
    text_append(text, string, strlen(string));
}

void text_char(Text *text, char c)
{
    text_append(text, &c, 1);
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    reserve(text, 0);
    const size_t room = text->room - text->length;
    const int length = vsnprintf(text->bytes + text->length, room, format, arguments);
    if (length > 0 && (size_t)length >= room) {
        reserve(text, (size_t)length);
        (void)vsnprintf(text->bytes + text->length, (size_t)length + 1, format, again);
    }
    va_end(again);
    text->length += length > 0 ? (size_t)length : 0;
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

const char *text_string(const Text *text)
{
    return text->bytes == NULL ? "" : text->bytes;
}

const char *arena_printf(Arena *arena, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

bool equal_but_for_case(const char *a, const char *b)
{
    for (; tolower((unsigned char)*a) == tolower((unsigned char)*b); a++, b++)
        if (*a == '\0')
            return true;
    return false;
}

int length_up_to(const char *string, int most)
{
    int length = 0;
    while (length < most && string[length] != '\0')
        length++;
    return length;
}
