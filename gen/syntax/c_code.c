/* Knows just enough of C and C++ to step over comments, literals and numbers, in which braces,
 * quotes, $ and @ mean nothing. Depth is a counter, so no nesting costs stack. */
#include "syntax/c_code.h"

#include "base/utf8.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { LONGEST_RAW_DELIMITER = 16, LONGEST_REFERENCE_TAG = 500 };

typedef struct {
    Cursor *cursor;
    int open_until[2]; /* For ' and ": one of these before this offset does not close. */
} CodeWalk;

static void skip_quoted(CodeWalk *walk)
{
    Cursor *cursor = walk->cursor;
    const char *text = cursor->text;
    const char quote = text[cursor->at];
    int *open_until = &walk->open_until[quote == '"'];
    int end = cursor->at + 1;
    if (cursor->at >= *open_until) {
        while (text[end] != quote && text[end] != '\n' && text[end] != '\0')
            end += text[end] == '\\' && text[end + 1] != '\0' ? 2 : 1;
        if (text[end] == quote) {
            cursor->at = end + 1;
            return;
        }
        diag_error(cursor->draft->diag, span_ahead(cursor, 1), "missing closing %c on this line",
                   quote);
        *open_until = end;
    }
    cursor->at++;
}

static bool is_raw_prefix(const char *word, int length)
{
    if (word[length - 1] != 'R')
        return false;
    return length == 1 || (length == 2 && strchr("LuU", word[0]) != NULL) ||
           (length == 3 && word[0] == 'u' && word[1] == '8');
}

/* At the quote of R"delimiter( ... )delimiter". Without the '(' it is an ordinary string. */
static void skip_raw_string(Cursor *cursor)
{
    const char *delimiter = cursor->text + cursor->at + 1;
    size_t length = 0;
    while (length < LONGEST_RAW_DELIMITER && strchr(" \t\n\\()\"", delimiter[length]) == NULL)
        length++;
    if (delimiter[length] != '(')
        return;
    for (const char *end = delimiter + length; *end != '\0'; end++) {
        if (*end == ')' && strncmp(end + 1, delimiter, length) == 0 && end[length + 1] == '"') {
            cursor->at = (int)(end + length + 2 - cursor->text);
            return;
        }
    }
    cursor_give_up(cursor, span_ahead(cursor, (int)length + 2), "raw string");
}

/* An identifier, or a number with its digit separators. */
static void skip_c_word(Cursor *cursor)
{
    const char *word = cursor->text + cursor->at;
    const bool is_number = is_decimal_digit(word[0]);
    int length = 1;
    while (continues_c_word(word[length]) ||
           (is_number &&
            (word[length] == '.' || (word[length] == '\'' && continues_c_word(word[length + 1])))))
        length++;
    cursor->at += length;
    if (word[length] == '"' && is_raw_prefix(word, length))
        skip_raw_string(cursor);
}

static void skip_c_comment(Cursor *cursor)
{
    const char *text = cursor->text;
    const bool is_line_comment = text[cursor->at + 1] == '/';
    if (!cursor_skip_comment(cursor)) {
        cursor->at++;
        return;
    }
    while (is_line_comment && text[cursor->at] == '\n' && text[cursor->at - 1] == '\\')
        cursor->at += 1 + (int)strcspn(text + cursor->at + 1, "\n");
}

static void skip_other_character(Cursor *cursor)
{
    const Character c = utf8_decode(cursor->text + cursor->at);
    const char *name = pasted_character_name(c.code);
    if (name != NULL)
        diag_warning(cursor->draft->diag, WARN_OTHER, span_ahead(cursor, c.length),
                     "%s (U+%04X) in C code", name, (unsigned)c.code);
    cursor->at += c.length;
}

static void skip_c_token(CodeWalk *walk)
{
    Cursor *cursor = walk->cursor;
    const char *here = cursor->text + cursor->at;
    if (continues_c_word(*here))
        skip_c_word(cursor);
    else if (*here == '"' || *here == '\'')
        skip_quoted(walk);
    else if (*here == '/')
        skip_c_comment(cursor);
    else if ((unsigned char)*here >= 0x80)
        skip_other_character(cursor);
    else
        cursor->at += here[0] == '<' && here[1] == '<' ? 2 : 1;
}

static const char *read_reference_tag(Cursor *cursor)
{
    const char *here = cursor->text + cursor->at;
    if (here[0] != '<')
        return NULL;
    for (int at = 1; at < LONGEST_REFERENCE_TAG && here[at] != '\n' && here[at] != '\0'; at++) {
        if (here[at] == '>' && here[at - 1] != '-') {
            cursor->at += at + 1;
            return at == 1 ? NULL : arena_string(cursor->draft->arena, here + 1, (size_t)at - 1);
        }
    }
    return NULL;
}

static void read_reference_name(Cursor *cursor, Reference *reference)
{
    reference->bracketed = cursor->text[cursor->at] == '[';
    cursor->at += reference->bracketed;
    const int begin = cursor->at;
    while (continues_symbol_name(cursor->text[cursor->at]))
        cursor->at++;
    reference->name = span_from(cursor, begin);
    if (reference->bracketed && (cursor->at == begin || cursor->text[cursor->at] != ']'))
        return;
    cursor->at += reference->bracketed;
    reference->kind = REFERENCE_NAME;
}

static Reference read_reference(Cursor *cursor)
{
    const int begin = cursor->at++;
    Reference reference = {.kind = REFERENCE_STRAY, .is_location = cursor->text[begin] == '@'};
    if (!reference.is_location)
        reference.tag = read_reference_tag(cursor);
    const char *here = cursor->text + cursor->at;
    const bool negative = here[0] == '-';
    if (here[0] == '$') {
        reference.kind = REFERENCE_RESULT;
        cursor->at++;
    } else if (is_decimal_digit(here[negative])) {
        cursor->at += negative;
        const long long value = cursor_read_digits(cursor, 10, INT_MAX);
        reference.kind = REFERENCE_NUMBER;
        reference.number = (value > INT_MAX ? INT_MAX : (int)value) * (negative ? -1 : 1);
    } else if (starts_c_word(here[0]) || here[0] == '[') {
        read_reference_name(cursor, &reference);
    }
    if (reference.kind == REFERENCE_STRAY)
        cursor->at = begin + 1;
    reference.span = span_from(cursor, begin);
    return reference;
}

/* Moves past a brace, or its digraph, and tells how it changes the depth. */
static int read_brace(Cursor *cursor)
{
    const char *here = cursor->text + cursor->at;
    if (here[0] == '{' || here[0] == '}') {
        cursor->at++;
        return here[0] == '{' ? 1 : -1;
    }
    if ((here[0] == '<' && here[1] == '%') || (here[0] == '%' && here[1] == '>')) {
        cursor->at += 2;
        return here[0] == '<' ? 1 : -1;
    }
    return 0;
}

const RawCode *read_braced_code(Cursor *cursor)
{
    Draft *draft = cursor->draft;
    RawCode *code = NEW(draft->arena, RawCode);
    CodeWalk walk = {.cursor = cursor};
    const Span opening = span_ahead(cursor, 1);
    cursor->at++;
    for (int depth = 1; depth > 0;) {
        const char c = cursor->text[cursor->at];
        const int change = read_brace(cursor);
        depth += change;
        if (depth > draft->limits->most[LIMIT_NESTING] && !draft->is_over_limit) {
            limit_exceeded(draft->diag, draft->limits, LIMIT_NESTING,
                           span_from(cursor, cursor->at - 1));
            draft->is_over_limit = true;
        }
        if (c == '\0') {
            cursor_give_up(cursor, opening, "'{'");
            code->references.count = depth = 0;
        } else if (c == '$' || c == '@') {
            const Reference reference = read_reference(cursor);
            PUSH(draft->arena, &code->references, reference);
        } else if (change == 0) {
            skip_c_token(&walk);
        }
    }
    code->span = span_from(cursor, opening.begin);
    return code;
}

Span read_prologue_code(Cursor *cursor)
{
    CodeWalk walk = {.cursor = cursor};
    const Span opening = span_ahead(cursor, 2);
    cursor->at += 2;
    while (cursor->text[cursor->at] != '%' || cursor->text[cursor->at + 1] != '}') {
        if (cursor->text[cursor->at] == '\0') {
            cursor_give_up(cursor, opening, "'%{'");
            return span_from(cursor, opening.end);
        }
        skip_c_token(&walk);
    }
    const Span inside = span_from(cursor, opening.end);
    cursor->at += 2;
    return inside;
}

/* The length of the blank or comment at `here`, or 0. */
static int blank_length(const char *here)
{
    if (here[0] == '/' && here[1] == '/')
        return (int)strcspn(here, "\n");
    if (here[0] == '/' && here[1] == '*') {
        const char *end = strstr(here + 2, "*/");
        return (int)(end != NULL ? (size_t)(end + 2 - here) : strlen(here));
    }
    return isspace((unsigned char)here[0]) != 0;
}

const char *flatten_code(Arena *arena, Span span)
{
    Text flat = {.arena = arena};
    bool in_string = false;
    bool after_blank = false;
    for (int at = span.begin; at < span.end;) {
        const char *here = span.source->text + at;
        const int blank = in_string ? 0 : blank_length(here);
        if (blank == 0) {
            text_add(&flat, after_blank && flat.length > 0 ? " " : "");
            text_char(&flat, *here);
            in_string ^= *here == '"';
        }
        after_blank = blank > 0;
        at += blank > 0 ? blank : 1;
    }
    return text_string(&flat);
}

/* Past the ')' or ']' that closes the bracket at `at`. */
static const char *skip_brackets(const char *at)
{
    int depth = 0;
    do {
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        at++;
    } while (depth > 0 && *at != '\0');
    return at;
}

/* The last word outside array bounds, attributes and the parameters of a function pointer. */
const char *declared_name(Arena *arena, const char *declaration)
{
    const char *name = NULL;
    size_t name_length = 0;
    for (const char *at = declaration; *at != '\0';) {
        size_t length = 0;
        while (continues_c_word(at[length]) || (unsigned char)at[length] >= 0x80)
            length++;
        const char *next = at + length + (at[length] == ' ');
        if (length > 0 && !is_decimal_digit(*at) && strncmp(next, "((", 2) != 0) {
            name = at;
            name_length = length;
        }
        const bool opens_declarator = at[0] == '(' && strspn(at + 1 + (at[1] == ' '), "*&^") > 0;
        if (*at == '[' || (*at == '(' && !opens_declarator))
            at = skip_brackets(at);
        else
            at += length > 0 ? length : 1;
    }
    return name == NULL ? NULL : arena_string(arena, name, name_length);
}
