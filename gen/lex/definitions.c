/* The first section, a line at a time: code, directives and named patterns. */
#include "lex/sections.h"

#include "base/spelling.h"
#include "base/text.h"
#include "grammar/references.h"

#include <stdlib.h>
#include <string.h>

static void declare_lex_condition(LexReader *reader, Name name, bool is_exclusive)
{
    LexSpec *spec = reader->spec;
    const int number = intern(&reader->condition_names, name.text, strlen(name.text));
    if (number == spec->conditions.count) {
        PUSH(reader->arena, &spec->conditions, (LexCondition){name, is_exclusive, NO_LEX_ACTION});
        if (strchr(name.text, '-') != NULL)
            diag_error(reader->diag, name.span, "a start condition's name must be a C identifier");
        return;
    }
    diag_warning(reader->diag, WARN_OTHER, name.span, "start condition %s is already declared",
                 name.text);
    if (number > 0)
        diag_note(reader->diag, spec->conditions.items[number].name.span, "first declaration");
}

/* Passes over blanks and comments, and tells whether the line has more. */
static bool has_lex_argument(LexReader *reader)
{
    while (lex_skip_blanks(reader) || lex_skip_comment(reader))
        continue;
    return !lex_take(reader, "\n") && *reader->at != '\0';
}

static void read_lex_conditions(LexReader *reader, bool is_exclusive)
{
    while (has_lex_argument(reader)) {
        const Name name = lex_read_name(reader);
        if (name.text[0] == '\0') {
            lex_expected(reader, "the name of a start condition");
            return;
        }
        declare_lex_condition(reader, name, is_exclusive);
    }
}

/* What follows the '='. NULL after an error. */
static const char *read_lex_option_value(LexReader *reader)
{
    lex_skip_blanks(reader);
    const size_t length = *reader->at == '"' ? strcspn(reader->at + 1, "\"\n") : 0;
    if (*reader->at != '"' || reader->at[length + 1] != '"') {
        lex_expected(reader, "a value in double quotes");
        return NULL;
    }
    const char *value = arena_string(reader->arena, reader->at + 1, length);
    reader->at += length + 2;
    return value;
}

static void read_lex_options(LexReader *reader)
{
    while (has_lex_argument(reader)) {
        const char *begin = reader->at;
        reader->at += strcspn(begin, " \t\n=");
        const Span span = lex_since(reader, begin);
        char *name = span_string(reader->arena, span);
        for (char *c = name; *c != '\0'; c++)
            *c = (char)(*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
        const char *value = NULL;
        lex_skip_blanks(reader);
        if (lex_take(reader, "=")) {
            value = read_lex_option_value(reader);
            if (value == NULL)
                return;
        }
        lex_set_option(reader->arena, &reader->spec->settings, name, value, span, reader->diag);
    }
}

static void report_lex_directive(LexReader *reader, const char *begin, const char *name)
{
    static const char *const known[] = {"%option", "%array", "%pointer", "%top"};
    Speller speller = {.word = arena_printf(reader->arena, "%%%s", name)};
    for (int i = 0; i < COUNT_OF(known); i++)
        speller_offer(&speller, known[i]);
    diag_error(reader->diag, lex_since(reader, begin), "unknown directive '%s'%s", speller.word,
               speller_hint(reader->arena, &speller));
    lex_skip_line(reader);
}

static void read_lex_directive(LexReader *reader)
{
    LexSpec *spec = reader->spec;
    const char *begin = reader->at++;
    const char *name = lex_read_name(reader).text;
    const char letter = (char)(name[0] | ('a' - 'A'));
    const bool is_array = equal_but_for_case(name, "array");
    if (letter == 's' || letter == 'x') {
        read_lex_conditions(reader, letter == 'x');
    } else if (equal_but_for_case(name, "option") || equal_but_for_case(name, "options")) {
        read_lex_options(reader);
    } else if (is_array || equal_but_for_case(name, "pointer")) {
        spec->settings.flags[LEX_ARRAY] = is_array ? CHOICE_YES : CHOICE_NO;
        lex_skip_line(reader);
    } else if (equal_but_for_case(name, "top")) {
        lex_skip_blanks(reader);
        if (lex_take(reader, "{"))
            PUSH(reader->arena, &spec->top, lex_read_top(reader));
        else
            lex_expected(reader, "'{' after %top");
    } else if (strchr("aceknopr", letter) != NULL &&
               name[1 + strspn(name + 1, "0123456789")] == '\0') {
        lex_skip_line(reader); /* The sizes of AT&T lex's tables. */
    } else {
        report_lex_directive(reader, begin, name);
    }
}

static void read_lex_definition(LexReader *reader)
{
    const Name name = lex_read_name(reader);
    if (name.text[0] == '\0') {
        lex_expected(reader, "a definition, a directive or '%%'");
        return;
    }
    lex_skip_blanks(reader);
    const char *begin = reader->at;
    reader->at += strcspn(begin, "\n");
    while (reader->at > begin && (reader->at[-1] == ' ' || reader->at[-1] == '\t'))
        reader->at--;
    if (reader->at == begin)
        diag_error(reader->diag, name.span, "the definition of %s has no pattern", name.text);
    PUSH(reader->arena, &reader->spec->definitions,
         (Pattern){.token = NO_SYMBOL, .name = name, .regex = lex_since(reader, begin)});
    lex_skip_line(reader);
}

/* #line 12 "file", as a preprocessor leaves it. */
static void read_lex_line_mark(LexReader *reader)
{
    const char *begin = reader->at++;
    LineMark mark = {.path = span_path(lex_since(reader, begin))};
    lex_skip_blanks(reader);
    lex_take(reader, "line");
    lex_skip_blanks(reader);
    const size_t digits = strspn(reader->at, "0123456789");
    if (digits == 0 || digits > 9) {
        reader->at = begin;
        lex_expected(reader, "a definition; C code needs an indent, or %{ and %} around it");
        return;
    }
    mark.line = (int)strtol(reader->at, NULL, 10);
    reader->at += digits;
    lex_skip_blanks(reader);
    if (lex_take(reader, "\""))
        mark.path = arena_string(reader->arena, reader->at, strcspn(reader->at, "\"\n"));
    lex_skip_line(reader);
    mark.offset = lex_since(reader, begin).end;
    Source *source = reader->source;
    PUSH(reader->arena, &source->marks, mark);
    for (int i = source->marks.count - 1; i > 0 && source->marks.items[i - 1].offset > mark.offset;
         i--) {
        source->marks.items[i] = source->marks.items[i - 1];
        source->marks.items[i - 1] = mark;
    }
}

static void read_prologue_block(LexReader *reader)
{
    const char *opening = reader->at - strlen("%{");
    lex_skip_blanks(reader);
    const char *begin = reader->at;
    reader->at += strcspn(begin, "\n");
    if (reader->at != begin && *begin != '/')
        diag_warning(reader->diag, WARN_OTHER, lex_since(reader, begin),
                     "as in flex, the rest of the line after '%%{' is dropped");
    PUSH(reader->arena, &reader->spec->prologue, lex_read_block(reader, opening));
}

bool read_lex_definitions(LexReader *reader)
{
    CodeList *prologue = &reader->spec->prologue;
    declare_lex_condition(reader, (Name){.text = "INITIAL"}, false);
    while (*reader->at != '\0') {
        const char *begin = reader->at;
        const bool is_indented = lex_skip_blanks(reader);
        if (lex_at_line_end(reader)) {
            lex_skip_line(reader);
        } else if (lex_take(reader, "%{")) {
            read_prologue_block(reader);
        } else if (is_indented) {
            reader->at = begin;
            PUSH(reader->arena, prologue, lex_read_indented(reader));
        } else if (lex_skip_comment(reader)) {
            PUSH(reader->arena, prologue, verbatim_code(reader->arena, lex_since(reader, begin)));
        } else if (lex_take(reader, "%%")) {
            lex_skip_line(reader);
            return true;
        } else if (*begin == '%') {
            read_lex_directive(reader);
        } else if (*begin == '#') {
            read_lex_line_mark(reader);
        } else {
            read_lex_definition(reader);
        }
    }
    return false;
}
