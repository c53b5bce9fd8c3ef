#include "lex/reader.h"

#include "grammar/references.h"
#include "syntax/cursor.h"

#include <string.h>

Span lex_since(const LexReader *reader, const char *begin)
{
    const char *text = reader->source->text;
    return (Span){reader->source, (int)(begin - text), (int)(reader->at - text)};
}

bool lex_take(LexReader *reader, const char *text)
{
    const bool is_next = strncmp(reader->at, text, strlen(text)) == 0;
    reader->at += is_next ? strlen(text) : 0;
    return is_next;
}

bool lex_skip_blanks(LexReader *reader)
{
    const size_t count = strspn(reader->at, " \t");
    reader->at += count;
    return count > 0;
}

void lex_skip_line(LexReader *reader)
{
    reader->at += strcspn(reader->at, "\n");
    lex_take(reader, "\n");
}

bool lex_at_line_end(const LexReader *reader)
{
    return *reader->at == '\n' || *reader->at == '\0';
}

Name lex_read_name(LexReader *reader)
{
    const char *begin = reader->at;
    if (starts_c_word(*begin))
        while (continues_c_word(*reader->at) || *reader->at == '-')
            reader->at++;
    const Span span = lex_since(reader, begin);
    return (Name){span_string(reader->arena, span), span};
}

void lex_expected(LexReader *reader, const char *what)
{
    const char *begin = reader->at;
    reader->at += strcspn(begin, " \t\n");
    diag_error(reader->diag, lex_since(reader, begin), "expected %s", what);
    lex_skip_line(reader);
}

static void report_unclosed_code(LexReader *reader, const char *opening, int length,
                                 const char *closing)
{
    reader->at = opening + length;
    diag_error(reader->diag, lex_since(reader, opening), "this '%.*s' has no closing '%s'", length,
               opening, closing);
    reader->at += strlen(reader->at);
}

bool lex_skip_comment(LexReader *reader)
{
    const char *begin = reader->at;
    if (lex_take(reader, "//")) {
        reader->at += strcspn(reader->at, "\n");
    } else if (lex_take(reader, "/*")) {
        while (*reader->at != '\0' && (reader->at[0] != '*' || reader->at[1] != '/'))
            reader->at++;
        if (!lex_take(reader, "*/"))
            report_unclosed_code(reader, begin, 2, "*/");
    }
    return reader->at != begin;
}

static const Code *lex_code_since(const LexReader *reader, const char *begin)
{
    return verbatim_code(reader->arena, lex_since(reader, begin));
}

const Code *lex_read_block(LexReader *reader, const char *opening)
{
    lex_skip_blanks(reader);
    lex_take(reader, "\n");
    const char *begin = reader->at;
    for (; *reader->at != '\0'; lex_skip_line(reader)) {
        const char *line = reader->at;
        lex_skip_blanks(reader);
        if (!lex_take(reader, "%}"))
            continue;
        reader->at = line;
        const Code *code = lex_code_since(reader, begin);
        lex_skip_line(reader);
        return code;
    }
    report_unclosed_code(reader, opening, 2, "%}");
    return lex_code_since(reader, reader->at);
}

/* One comment, literal or other byte. As in flex, a literal ends with its line at the latest. */
static void skip_c_item(LexReader *reader)
{
    const char quote = *reader->at;
    if (quote == '/' && lex_skip_comment(reader))
        return;
    const bool parts_digits = quote == '\'' && is_decimal_digit(reader->at[-1]) &&
                              continues_c_word(reader->at[1]) && reader->at[2] != '\'';
    reader->at++;
    if (quote != '"' && (quote != '\'' || parts_digits))
        return;
    while (!lex_at_line_end(reader) && *reader->at != quote)
        reader->at += reader->at[0] == '\\' && reader->at[1] != '\0' ? 2 : 1;
    reader->at += *reader->at == quote;
}

const Code *lex_read_top(LexReader *reader)
{
    const char *opening = reader->at - 1;
    lex_skip_blanks(reader);
    lex_take(reader, "\n");
    const char *begin = reader->at;
    for (int depth = 1; *reader->at != '\0'; skip_c_item(reader)) {
        depth += (*reader->at == '{') - (*reader->at == '}');
        if (depth > 0)
            continue;
        const Code *code = lex_code_since(reader, begin);
        lex_skip_line(reader);
        return code;
    }
    report_unclosed_code(reader, opening, 1, "}");
    return lex_code_since(reader, reader->at);
}

const Code *lex_read_indented(LexReader *reader)
{
    const char *begin = reader->at;
    const char *end = begin;
    while (*reader->at == '\n' || (lex_skip_blanks(reader) && !lex_take(reader, "%{"))) {
        lex_skip_line(reader);
        end = reader->at;
    }
    reader->at = end;
    return lex_code_since(reader, begin);
}

static LexAction read_percent_action(LexReader *reader)
{
    const char *begin = reader->at;
    const char *end = strstr(begin, "%}");
    if (end == NULL)
        report_unclosed_code(reader, begin - 2, 2, "%}");
    else
        reader->at = end;
    const LexAction action = {.code = lex_code_since(reader, begin)};
    lex_skip_line(reader);
    return action;
}

LexAction lex_read_action(LexReader *reader)
{
    if (lex_take(reader, "%{"))
        return read_percent_action(reader);
    const char *begin = reader->at;
    const char *opening = begin;
    const int errors = diag_error_count(reader->diag);
    bool is_empty = true;
    int depth = 0;
    while (*reader->at != '\0' && (depth > 0 || *reader->at != '\n')) {
        if (*reader->at == '{' && depth++ == 0)
            opening = reader->at;
        depth -= *reader->at == '}';
        if (*reader->at == '/' && lex_skip_comment(reader))
            continue;
        is_empty = is_empty && strchr(" \t\n{};", *reader->at) != NULL;
        skip_c_item(reader);
    }
    if (depth > 0 && diag_error_count(reader->diag) == errors)
        report_unclosed_code(reader, opening, 1, "}");
    const LexAction action = {.code = lex_code_since(reader, begin),
                              .is_empty = is_empty && depth == 0};
    lex_skip_line(reader);
    return action;
}
