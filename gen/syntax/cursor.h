/* A place in the grammar's text, and the readers of its smallest parts. */
#ifndef PICI_SYNTAX_CURSOR_H
#define PICI_SYNTAX_CURSOR_H

#include "grammar/draft.h"

typedef struct {
    Draft *draft;
    Source *source;
    const char *text; /* Holds no NUL before its end. */
    int at;
} Cursor;

static inline Span span_from(const Cursor *cursor, int begin)
{
    return (Span){cursor->source, begin, cursor->at};
}

static inline Span span_ahead(const Cursor *cursor, int length)
{
    return (Span){cursor->source, cursor->at, cursor->at + length};
}

static inline bool is_decimal_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool starts_c_word(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static inline bool continues_c_word(char c)
{
    return starts_c_word(c) || is_decimal_digit(c);
}

static inline bool continues_symbol_name(char c)
{
    return continues_c_word(c) || c == '.' || c == '-';
}

/* Reports that what opens at `opening` never closes, and moves to the end of the file. */
void cursor_give_up(Cursor *cursor, Span opening, const char *what);
/* Skips the comment that starts here, if one does. */
bool cursor_skip_comment(Cursor *cursor);
/* Reads at most `most` digits. The value stops growing past INT_MAX. */
long long cursor_read_digits(Cursor *cursor, int base, int most);

/* What to call a character that is often pasted in by mistake, or NULL for any other. */
const char *pasted_character_name(int code);
/* The ASCII character that was meant. */
char pasted_character_meaning(int code);

#endif
