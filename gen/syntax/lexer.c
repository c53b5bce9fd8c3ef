#include "syntax/lexer.h"

#include "base/utf8.h"
#include "syntax/c_code.h"
#include "syntax/flex_hints.h"
#include "syntax/literals.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

static void skip_while(Cursor *cursor, const char *set)
{
    while (cursor->text[cursor->at] != '\0' && strchr(set, cursor->text[cursor->at]) != NULL)
        cursor->at++;
}

/* #line N "FILE", which a program that writes grammars leaves in them. */
static bool read_line_mark(Cursor *cursor)
{
    const char *text = cursor->text;
    const int begin = cursor->at;
    if ((begin > 0 && text[begin - 1] != '\n') || strncmp(text + begin, "#line ", 6) != 0)
        return false;
    cursor->at += 6;
    skip_while(cursor, " \t");
    const long long line = cursor_read_digits(cursor, 10, INT_MAX);
    skip_while(cursor, " \t");
    LineMark mark = {.path = span_path(span_from(cursor, begin))};
    if (text[cursor->at] == '"')
        mark.path = read_string_literal(cursor);
    cursor->at += (int)strcspn(text + cursor->at, "\n");
    if (line < 1 || line > INT_MAX - cursor->source->line_count) {
        diag_error(cursor->draft->diag, span_from(cursor, begin),
                   "#line needs a line number in range");
    } else if (text[cursor->at] == '\n') {
        mark.offset = cursor->at + 1;
        mark.line = (int)line;
        PUSH(cursor->draft->arena, &cursor->source->marks, mark);
    }
    return true;
}

static void skip_blanks(Cursor *cursor, bool skips_commas)
{
    for (;;) {
        const char c = cursor->text[cursor->at];
        if (c == ' ' || (c >= '\t' && c <= '\r')) {
            cursor->at++;
        } else if (c == ',' && skips_commas) {
            diag_warning(cursor->draft->diag, WARN_OTHER, span_ahead(cursor, 1),
                         "stray ',' is taken as a space");
            cursor->at++;
        } else if (!(c == '/' && cursor_skip_comment(cursor)) &&
                   !(c == '#' && read_line_mark(cursor))) {
            return;
        }
    }
}

static Span read_symbol_name(Cursor *cursor)
{
    const int begin = cursor->at;
    while (continues_symbol_name(cursor->text[cursor->at]))
        cursor->at++;
    return span_from(cursor, begin);
}

static Lexeme lex_string(Cursor *cursor)
{
    const int begin = cursor->at;
    const char *bytes = read_string_literal(cursor);
    return (Lexeme){.kind = LEX_STRING, .bytes = bytes, .inside = span_from(cursor, begin)};
}

static Lexeme lex_word(Cursor *cursor)
{
    const Span opening = span_ahead(cursor, 2);
    if (strncmp(cursor->text + cursor->at, "_(\"", 3) != 0)
        return (Lexeme){.kind = LEX_IDENTIFIER, .inside = read_symbol_name(cursor)};
    cursor->at += 2;
    Lexeme lexeme = lex_string(cursor);
    lexeme.kind = LEX_TRANSLATED_STRING;
    if (cursor->text[cursor->at] == ')')
        cursor->at++;
    else
        diag_error(cursor->draft->diag, opening, "missing ')' right after this string");
    return lexeme;
}

static Lexeme lex_number(Cursor *cursor)
{
    const int begin = cursor->at;
    const char *here = cursor->text + begin;
    const bool is_hex =
        here[0] == '0' && (here[1] == 'x' || here[1] == 'X') && isxdigit((unsigned char)here[2]);
    cursor->at += is_hex ? 2 : 0;
    const long long value = cursor_read_digits(cursor, is_hex ? 16 : 10, INT_MAX);
    Diagnostics *diag = cursor->draft->diag;
    if (starts_c_word(cursor->text[cursor->at])) {
        cursor->at = begin;
        const Span name = read_symbol_name(cursor);
        diag_error(diag, name, "a name cannot start with a digit");
        return (Lexeme){.kind = LEX_IDENTIFIER, .inside = name};
    }
    if (value > INT_MAX)
        diag_error(diag, span_from(cursor, begin), "this number is greater than %d", INT_MAX);
    if (is_hex)
        diag_warning(diag, WARN_YACC, span_from(cursor, begin),
                     "POSIX yacc has no hexadecimal numbers");
    return (Lexeme){.kind = LEX_NUMBER,
                    .number = value > INT_MAX ? INT_MAX / 2 : (int)value,
                    .inside = span_from(cursor, begin)};
}

/* Ends a lexeme that opens at `opening`, with the cursor at its closing character if it has one. */
static Lexeme close_lexeme(Cursor *cursor, LexemeKind kind, Span opening, char closing)
{
    const Lexeme lexeme = {.kind = kind, .inside = span_from(cursor, opening.end)};
    if (cursor->text[cursor->at] == closing) {
        cursor->at++;
    } else {
        diag_error(cursor->draft->diag, opening, "missing closing '%c' on this line", closing);
        cursor->draft->is_cut_short = cursor->draft->has_gaps = true;
    }
    return lexeme;
}

static Lexeme lex_tag(Cursor *cursor)
{
    const Span opening = span_ahead(cursor, 1);
    for (int depth = 0; strchr("\n", cursor->text[cursor->at]) == NULL; cursor->at++) {
        const char *here = cursor->text + cursor->at;
        depth += (here[0] == '<') - (here[0] == '>' && here[-1] != '-');
        if (depth == 0)
            break;
    }
    return close_lexeme(cursor, LEX_TAG, opening, '>');
}

static Lexeme lex_bracketed_name(Cursor *cursor)
{
    const int begin = cursor->at++;
    skip_blanks(cursor, true);
    const Lexeme lexeme = {.kind = LEX_BRACKETED_NAME, .inside = read_symbol_name(cursor)};
    const char first = cursor->text[lexeme.inside.begin];
    skip_blanks(cursor, true);
    if (!(starts_c_word(first) || first == '.') || cursor->text[cursor->at] != ']') {
        cursor->at += (int)strcspn(cursor->text + cursor->at, "]\n;{");
        diag_error(cursor->draft->diag, span_from(cursor, begin),
                   "expected one name between '[' and ']'");
        hint_at_bare_pattern(cursor->draft->arena, cursor->draft->diag, span_from(cursor, begin));
        cursor->draft->has_gaps = true;
    }
    cursor->at += cursor->text[cursor->at] == ']';
    return lexeme;
}

/* How many bytes of a pattern to pass at once. `closing` ends the class or string that it is in. */
static int regex_step(const char *here, char *closing)
{
    if (here[0] == '\\')
        return strchr("\n", here[1]) == NULL ? 2 : 1;
    if (*closing == ']' && here[0] == '[' && here[1] == ':') {
        const size_t name = strspn(here + 2, "^abcdefghijklmnopqrstuvwxyz");
        return strncmp(here + 2 + name, ":]", 2) == 0 ? (int)name + 4 : 1;
    }
    if (here[0] == *closing) {
        *closing = '/';
    } else if (*closing == '/' && here[0] == '"') {
        *closing = '"';
    } else if (*closing == '/' && here[0] == '[') {
        const int first_member = 1 + (here[1] == '^');
        *closing = ']';
        return first_member + (here[first_member] == ']');
    }
    return 1;
}

static Lexeme lex_regex(Cursor *cursor)
{
    const Span opening = span_ahead(cursor, 1);
    const char *text = cursor->text;
    char closing = '/';
    cursor->at++;
    while (strchr("\n", text[cursor->at]) == NULL && (text[cursor->at] != '/' || closing != '/'))
        cursor->at += regex_step(text + cursor->at, &closing);
    const Lexeme lexeme = close_lexeme(cursor, LEX_REGEX, opening, closing);
    if (closing == '"')
        diag_note(cursor->draft->diag, (Span){0},
                  "in a pattern, \"...\" quotes text; write \\\" to match a double quote");
    const int flags = (int)strspn(text + cursor->at, "iu");
    if (flags <= 2 && !continues_symbol_name(text[cursor->at + flags]))
        cursor->at += flags;
    return lexeme;
}

static Lexeme lex_percent(Lexer *lexer)
{
    Cursor *cursor = &lexer->cursor;
    const char second = cursor->text[cursor->at + 1];
    if (second == '{')
        return (Lexeme){.kind = LEX_PROLOGUE, .inside = read_prologue_code(cursor)};
    cursor->at++;
    if (second == '%' && !lexer->in_rules) {
        cursor->at++;
        lexer->in_rules = true;
        return (Lexeme){.kind = LEX_SEPARATOR};
    }
    const int begin = cursor->at;
    if (second == '%') {
        cursor->at = cursor->source->length;
        return (Lexeme){.kind = LEX_EPILOGUE, .inside = span_from(cursor, begin + 1)};
    }
    if (second != '\0' && strchr("?<>=}", second) != NULL)
        cursor->at++;
    else
        read_symbol_name(cursor);
    return (Lexeme){.kind = LEX_DIRECTIVE, .inside = span_from(cursor, begin)};
}

static void report_pasted(const Cursor *cursor, Character c)
{
    const char meaning = pasted_character_meaning(c.code);
    Draft *draft = cursor->draft;
    const char *code =
        arena_printf(draft->arena, c.length == 1 ? "byte 0x%02X" : "U+%04X", (unsigned)c.code);
    const char *advice = meaning == ' ' ? "use a plain space"
                                        : arena_printf(draft->arena, "use a plain %c", meaning);
    diag_error(draft->diag, span_ahead(cursor, c.length), "%s (%s) in the grammar; %s",
               pasted_character_name(c.code), code, meaning == '.' ? "remove it" : advice);
}

/* After the error, a literal in curly quotes still counts as a symbol. */
static Lexeme lex_curly_literal(Cursor *cursor, int begin, char quote)
{
    for (bool closed = false; !closed && strchr("\n", cursor->text[cursor->at]) == NULL;) {
        const Character c = utf8_decode(cursor->text + cursor->at);
        closed = c.code == quote || pasted_character_meaning(c.code) == quote;
        cursor->at += c.length;
    }
    return (Lexeme){.kind = LEX_STRING, .bytes = "?", .inside = span_from(cursor, begin)};
}

static void report_foreign(const Cursor *cursor, Character c)
{
    Diagnostics *diag = cursor->draft->diag;
    const Span span = span_ahead(cursor, c.length);
    if (c.code > ' ' && c.code <= '~')
        diag_error(diag, span, "unexpected '%c'%s", c.code,
                   c.code == '}' ? ", which closes nothing"
                                 : "; a character token needs single quotes");
    else if (c.length > 1)
        diag_error(diag, span, "unexpected character '%s' (U+%04X); names are ASCII",
                   span_string(cursor->draft->arena, span), (unsigned)c.code);
    else
        diag_error(diag, span, "unexpected byte 0x%02X", (unsigned)c.code);
    if (c.code == '?' || c.code == '*' || c.code == '+')
        diag_note(diag, (Span){0}, "as a suffix, it follows its symbol or group without a space");
}

/* Reports what starts no lexeme. Returns one of kind LEX_END unless it can guess what was meant. */
static Lexeme lex_mistake(Cursor *cursor)
{
    const int begin = cursor->at;
    const Character c = utf8_decode(cursor->text + begin);
    const char meaning = pasted_character_meaning(c.code);
    if (meaning != '\0')
        report_pasted(cursor, c);
    else
        report_foreign(cursor, c);
    cursor->at += c.length;
    cursor->draft->has_gaps |= meaning != ' ';
    if (meaning == '"' || meaning == '\'')
        return lex_curly_literal(cursor, begin, meaning);
    if (meaning == ':')
        return (Lexeme){.kind = LEX_COLON};
    /* One message does for a foreign word, or for a run of one character. */
    while (meaning == '\0' && c.code >= 0x80 && (unsigned char)cursor->text[cursor->at] >= 0x80)
        cursor->at++;
    while (strncmp(cursor->text + cursor->at, cursor->text + begin, (size_t)c.length) == 0)
        cursor->at += c.length;
    return (Lexeme){.kind = LEX_END};
}

static Lexeme lex_punctuation(Cursor *cursor, LexemeKind kind)
{
    cursor->at++;
    return (Lexeme){.kind = kind};
}

static Lexeme lex_any(Lexer *lexer)
{
    Cursor *cursor = &lexer->cursor;
    const char c = cursor->text[cursor->at];
    if (starts_c_word(c) || c == '.')
        return lex_word(cursor);
    if (is_decimal_digit(c))
        return lex_number(cursor);
    switch (c) {
    case '%':
        return lex_percent(lexer);
    case '{':
        return (Lexeme){.kind = LEX_CODE, .code = read_braced_code(cursor)};
    case '\'':
        return (Lexeme){.kind = LEX_CHARACTER, .bytes = read_character_literal(cursor)};
    case '"':
        return lex_string(cursor);
    case '<':
        return lex_tag(cursor);
    case '[':
        return lex_bracketed_name(cursor);
    case '/':
        return lex_regex(cursor);
    case ':':
        return lex_punctuation(cursor, LEX_COLON);
    case ';':
        return lex_punctuation(cursor, LEX_SEMICOLON);
    case '|':
        return lex_punctuation(cursor, LEX_BAR);
    case '=':
        return lex_punctuation(cursor, LEX_EQUALS);
    case '(':
        return lex_punctuation(cursor, LEX_OPEN);
    case ')':
        return lexer->open_parentheses > 0 ? lex_punctuation(cursor, LEX_CLOSE)
                                           : lex_mistake(cursor);
    case ',':
        return lex_punctuation(cursor, LEX_COMMA);
    case '?':
    case '*':
    case '+':
        return cursor->at == lexer->operand_end ? lex_punctuation(cursor, LEX_SUFFIX)
                                                : lex_mistake(cursor);
    default:
        return lex_mistake(cursor);
    }
}

static void note_lexeme(Lexer *lexer, LexemeKind kind)
{
    lexer->open_parentheses += (kind == LEX_OPEN) - (kind == LEX_CLOSE);
    if (kind == LEX_SEMICOLON || kind == LEX_COLON || kind == LEX_SEPARATOR)
        lexer->open_parentheses = 0;
    if (kind == LEX_IDENTIFIER || kind == LEX_CHARACTER || kind == LEX_STRING ||
        kind == LEX_CLOSE || kind == LEX_BRACKETED_NAME || kind == LEX_TAG || kind == LEX_SUFFIX)
        lexer->operand_end = lexer->cursor.at;
}

Lexeme lexer_next(Lexer *lexer)
{
    Cursor *cursor = &lexer->cursor;
    for (;;) {
        skip_blanks(cursor, lexer->open_parentheses == 0);
        const int begin = cursor->at;
        if (cursor->text[begin] == '\0' || cursor->draft->is_over_limit)
            return (Lexeme){.kind = LEX_END, .span = span_from(cursor, begin)};
        Lexeme lexeme = lex_any(lexer);
        lexeme.span = span_from(cursor, begin);
        if (lexeme.kind == LEX_CODE)
            lexeme.inside =
                (Span){cursor->source, begin + 1, cursor->at - (cursor->at > begin + 1)};
        note_lexeme(lexer, lexeme.kind);
        if (lexeme.kind != LEX_END)
            return lexeme;
    }
}
