/* Knows just enough of C and C++ to step over comments, literals and numbers, in which braces,
 * quotes, $ and @ mean nothing. Depth is a counter, so no nesting costs stack. A line splice can
 * stand between any two characters, except in a raw string. */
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

/* Past the line splices at `at`. Like compilers, this allows blanks after the backslash. */
static int after_splices(const char *text, int at)
{
    while (text[at] == '\\') {
        const int end = at + 1 + (int)strspn(text + at + 1, " \t\f\v");
        if (text[end] != '\n')
            break;
        at = end + 1;
    }
    return at;
}

/* Where the character lies that follows the one at `at`, which is not the final NUL. */
static int following(const char *text, int at)
{
    return after_splices(text, at + 1);
}

/* Past the two characters, if they come at `at`; else 0. */
static int after_pair(const char *text, int at, char first, char second)
{
    return text[at] == first && text[following(text, at)] == second ? following(text, at) + 1 : 0;
}

enum { COMMENT_IS_OPEN = -1 };

/* Past the comment that starts at `at`, or 0 if none does. */
static int after_comment(const char *text, int at)
{
    int end = after_pair(text, at, '/', '/');
    if (end != 0) {
        for (end = after_splices(text, end); text[end] != '\n' && text[end] != '\0';)
            end = following(text, end);
        return end;
    }
    end = after_pair(text, at, '/', '*');
    if (end == 0)
        return 0;
    while (text[end] != '\0' && after_pair(text, end, '*', '/') == 0)
        end++;
    return text[end] == '\0' ? COMMENT_IS_OPEN : after_pair(text, end, '*', '/');
}

/* At the closing quote of the literal that opens at `at`, or else at the end of its line. */
static int closing_quote(const char *text, int at)
{
    int end = following(text, at);
    for (bool escaped = false; text[end] != '\n' && text[end] != '\0'; end = following(text, end)) {
        if (text[end] == text[at] && !escaped)
            break;
        escaped = !escaped && text[end] == '\\';
    }
    return end;
}

static void skip_quoted(CodeWalk *walk)
{
    Cursor *cursor = walk->cursor;
    const char quote = cursor->text[cursor->at];
    int *open_until = &walk->open_until[quote == '"'];
    if (cursor->at >= *open_until) {
        const int end = closing_quote(cursor->text, cursor->at);
        if (cursor->text[end] == quote) {
            cursor->at = end + 1;
            return;
        }
        diag_error(cursor->draft->diag, span_ahead(cursor, 1), "missing closing %c on this line",
                   quote);
        *open_until = end;
    }
    cursor->at++;
}

static bool is_raw_prefix(const char *word)
{
    static const char *const prefixes[] = {"R", "LR", "uR", "UR", "u8R"};
    for (int i = 0; i < COUNT_OF(prefixes); i++)
        if (strcmp(word, prefixes[i]) == 0)
            return true;
    return false;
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
    const char *text = cursor->text;
    const bool is_number = is_decimal_digit(text[cursor->at]);
    char start[sizeof "u8R" + 1] = "";
    int at = cursor->at;
    for (size_t length = 0;; at = following(text, at)) {
        const bool is_separator = text[at] == '\'' && continues_c_word(text[following(text, at)]);
        if (!continues_c_word(text[at]) && !(is_number && (text[at] == '.' || is_separator)))
            break;
        if (length + 1 < sizeof start)
            start[length++] = text[at];
    }
    cursor->at = at;
    if (text[at] == '"' && is_raw_prefix(start))
        skip_raw_string(cursor);
}

static void skip_c_comment(Cursor *cursor)
{
    const int end = after_comment(cursor->text, cursor->at);
    if (end == COMMENT_IS_OPEN)
        cursor_give_up(cursor, span_ahead(cursor, 2), "comment");
    else
        cursor->at = end != 0 ? end : cursor->at + 1;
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
    else if (after_pair(cursor->text, cursor->at, '<', '<') != 0)
        cursor->at = following(cursor->text, cursor->at) + 1;
    else
        cursor->at++;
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
    const bool is_name = starts_c_word(cursor->text[begin]) || cursor->text[begin] == '.';
    if (!is_name || (reference->bracketed && cursor->text[cursor->at] != ']'))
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
    } else {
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
    const int opened = after_pair(cursor->text, cursor->at, '<', '%');
    const int closed = after_pair(cursor->text, cursor->at, '%', '>');
    if (opened == 0 && closed == 0)
        return 0;
    cursor->at = opened != 0 ? opened : closed;
    return opened != 0 ? 1 : -1;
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

/* Past the blank or comment at `at`, or 0. */
static int after_blank(Span span, int at)
{
    const int end = after_comment(span.source->text, at);
    if (end != 0)
        return end == COMMENT_IS_OPEN ? span.end : end;
    return isspace((unsigned char)span.source->text[at]) ? at + 1 : 0;
}

const char *flatten_code(Arena *arena, Span span)
{
    const char *text = span.source->text;
    Text flat = {.arena = arena};
    bool in_string = false;
    bool needs_space = false;
    for (int at = after_splices(text, span.begin); at < span.end;) {
        const int blank_end = in_string ? 0 : after_blank(span, at);
        if (blank_end == 0) {
            text_add(&flat, needs_space && flat.length > 0 ? " " : "");
            text_char(&flat, text[at]);
            in_string ^= text[at] == '"';
        }
        needs_space = blank_end != 0;
        at = after_splices(text, blank_end != 0 ? blank_end : at + 1);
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
