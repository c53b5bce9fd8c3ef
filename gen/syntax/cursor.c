#include "syntax/cursor.h"

#include <limits.h>

void cursor_give_up(Cursor *cursor, Span opening, const char *what)
{
    if (!cursor->draft->is_cut_short)
        diag_error(cursor->draft->diag, opening, "this %s is never closed", what);
    cursor->draft->is_cut_short = true;
    cursor->at = cursor->source->length;
}

bool cursor_skip_comment(Cursor *cursor)
{
    const char *here = cursor->text + cursor->at;
    if (here[0] != '/' || (here[1] != '*' && here[1] != '/'))
        return false;
    const char *end = here + 2;
    if (here[1] == '/') {
        while (*end != '\0' && *end != '\n')
            end++;
        cursor->at += (int)(end - here);
        return true;
    }
    while (*end != '\0' && (end[0] != '*' || end[1] != '/'))
        end++;
    if (*end == '\0')
        cursor_give_up(cursor, span_ahead(cursor, 2), "comment");
    else
        cursor->at += (int)(end - here) + 2;
    return true;
}

static int digit_value(char c)
{
    if (is_decimal_digit(c))
        return c - '0';
    if (c >= 'a' && c <= 'f')
        return c - 'a' + 10;
    return c >= 'A' && c <= 'F' ? c - 'A' + 10 : INT_MAX;
}

long long cursor_read_digits(Cursor *cursor, int base, int most)
{
    long long value = 0;
    for (; most > 0 && digit_value(cursor->text[cursor->at]) < base; most--, cursor->at++)
        if (value <= INT_MAX)
            value = value * base + digit_value(cursor->text[cursor->at]);
    return value;
}

/* The codes from 0x85 to 0x97 are bytes of Windows-1252. */
static const struct {
    int first, last;
    char meaning;
    const char *name;
} pasted_characters[] = {
    {0x0085, 0x0085, '.', "ellipsis"},
    {0x0091, 0x0092, '\'', "curly quote"},
    {0x0093, 0x0094, '"', "curly quote"},
    {0x0096, 0x0097, '-', "dash"},
    {0x00A0, 0x00A0, ' ', "no-break space"},
    {0x00AD, 0x00AD, ' ', "soft hyphen"},
    {0x00B4, 0x00B4, '\'', "acute accent"},
    {0x2000, 0x200A, ' ', "typographic space"},
    {0x200B, 0x200F, ' ', "zero-width character"},
    {0x2010, 0x2015, '-', "dash"},
    {0x2018, 0x201B, '\'', "curly quote"},
    {0x201C, 0x201F, '"', "curly quote"},
    {0x2026, 0x2026, '.', "ellipsis"},
    {0x2028, 0x2029, ' ', "line separator"},
    {0x202F, 0x202F, ' ', "narrow no-break space"},
    {0x2060, 0x2060, ' ', "zero-width character"},
    {0x2192, 0x2192, ':', "arrow"},
    {0x2212, 0x2212, '-', "minus sign"},
    {0x3000, 0x3000, ' ', "ideographic space"},
    {0xFEFF, 0xFEFF, ' ', "byte-order mark"},
    {0xFF1A, 0xFF1A, ':', "full-width colon"},
    {0xFF1B, 0xFF1B, ';', "full-width semicolon"},
    {0xFF5C, 0xFF5C, '|', "full-width bar"},
};

static int find_pasted(int code)
{
    for (int i = 0; i < COUNT_OF(pasted_characters); i++)
        if (code >= pasted_characters[i].first && code <= pasted_characters[i].last)
            return i;
    return -1;
}

const char *pasted_character_name(int code)
{
    const int index = find_pasted(code);
    return index < 0 ? NULL : pasted_characters[index].name;
}

char pasted_character_meaning(int code)
{
    const int index = find_pasted(code);
    if (index < 0)
        return '\0';
    return pasted_characters[index].meaning;
}
