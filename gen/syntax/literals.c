#include "syntax/literals.h"

#include "base/utf8.h"

#include <limits.h>
#include <string.h>

static const char escape_letters[] = "abfnrtv\\'\"?";
static const char escape_values[] = "\a\b\f\n\r\t\v\\'\"?";

/* The value of the escape after a backslash, or -1. */
static long long read_escape_value(Cursor *cursor)
{
    const char letter = cursor->text[cursor->at];
    if (letter >= '0' && letter <= '7')
        return cursor_read_digits(cursor, 8, 3);
    if (letter == '\0' || letter == '\n')
        return -1;
    cursor->at += utf8_decode(cursor->text + cursor->at).length;
    const char *known = strchr(escape_letters, letter);
    if (known != NULL)
        return escape_values[known - escape_letters];
    if (letter != 'x' && letter != 'u' && letter != 'U')
        return -1;
    const int digits = letter == 'u' ? 4 : 8;
    const int begin = cursor->at;
    const long long value = cursor_read_digits(cursor, 16, letter == 'x' ? INT_MAX : digits);
    return cursor->at - begin < (letter == 'x' ? 1 : digits) ? -1 : value;
}

static void read_literal_escape(Cursor *cursor, Text *bytes, bool in_string)
{
    const int begin = cursor->at++;
    const char letter = cursor->text[cursor->at];
    const bool is_code_point = in_string && (letter == 'u' || letter == 'U');
    const long long value = read_escape_value(cursor);
    const Span span = span_from(cursor, begin);
    const char *fault = NULL;
    if (value < 0)
        fault = "is not a valid escape";
    else if (value == 0)
        fault = "is the null character, which stands for the end of input";
    else if (value > (is_code_point ? LAST_CODE_POINT : UCHAR_MAX))
        fault = "is out of range";
    if (fault != NULL) {
        diag_error(cursor->draft->diag, span, "'%s' %s", span_string(bytes->arena, span), fault);
        text_char(bytes, '?');
    } else if (is_code_point) {
        utf8_append(bytes, (int)value);
    } else {
        text_char(bytes, (char)value);
    }
}

/* False if the literal is not closed. */
static bool read_literal_bytes(Cursor *cursor, Text *bytes)
{
    const int begin = cursor->at++;
    const char quote = cursor->text[begin];
    for (char c = cursor->text[cursor->at]; c != quote; c = cursor->text[cursor->at]) {
        if (c == '\n' || c == '\0') {
            diag_error(cursor->draft->diag, span_from(cursor, begin),
                       "missing closing %c on this line", quote);
            cursor->draft->has_gaps = true;
            return false;
        }
        if (c == '\\') {
            read_literal_escape(cursor, bytes, quote == '"');
        } else {
            text_char(bytes, c);
            cursor->at++;
        }
    }
    cursor->at++;
    return true;
}

const char *read_string_literal(Cursor *cursor)
{
    Text bytes = {.arena = cursor->draft->arena};
    read_literal_bytes(cursor, &bytes);
    return text_string(&bytes);
}

const char *read_character_literal(Cursor *cursor)
{
    const int begin = cursor->at;
    Text bytes = {.arena = cursor->draft->arena};
    const bool is_closed = read_literal_bytes(cursor, &bytes);
    if (bytes.length == 1)
        return text_string(&bytes);
    if (is_closed && bytes.length == 0)
        diag_error(cursor->draft->diag, span_from(cursor, begin), "empty character literal");
    else if (is_closed)
        diag_error(cursor->draft->diag, span_from(cursor, begin),
                   "a character literal holds one byte, not %zu; use a string in double quotes",
                   bytes.length);
    return "?";
}

const char *spell_character(Arena *arena, char c)
{
    const char *escaped = c == '"' || c == '?' ? NULL : strchr(escape_values, c);
    if (escaped != NULL)
        return arena_printf(arena, "'\\%c'", escape_letters[escaped - escape_values]);
    if (c >= ' ' && c <= '~')
        return arena_printf(arena, "'%c'", c);
    return arena_printf(arena, "'\\%03o'", (unsigned)(unsigned char)c);
}
