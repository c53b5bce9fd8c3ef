/* The second section. Here a pattern is only measured: it ends at the first blank outside quotes,
 * classes and groups that ignore blanks. */
#include "lex/sections.h"

#include "base/text.h"
#include "scanner/hints.h"
#include "syntax/cursor.h"

#include <string.h>

/* The start conditions that are named for a rule; NULL if none is. */
typedef const BitWord *NamedConditions;

typedef struct {
    NamedConditions conditions;
    Span brace;
} LexScope;

typedef VECTOR(LexScope) LexScopes;

static void skip_pattern_character(LexReader *reader)
{
    reader->at += reader->at[0] == '\\' && reader->at[1] != '\0' && reader->at[1] != '\n' ? 2 : 1;
}

static void skip_pattern_class(LexReader *reader)
{
    lex_take(reader, "^");
    lex_take(reader, "]");
    while (!lex_at_line_end(reader) && !lex_take(reader, "]")) {
        const char *begin = reader->at;
        if (lex_take(reader, "[:")) {
            lex_take(reader, "^");
            if (lex_read_name(reader).text[0] != '\0' && lex_take(reader, ":]"))
                continue;
        }
        reader->at = begin;
        skip_pattern_character(reader);
    }
}

/* After a '(': whether blanks mean nothing in the group. */
static bool read_group_flags(LexReader *reader, bool ignores_blanks)
{
    if (!lex_take(reader, "?"))
        return ignores_blanks;
    for (bool on = true; *reader->at != '\0' && strchr("-isxISX", *reader->at); reader->at++) {
        on = on && *reader->at != '-';
        if (*reader->at == 'x' || *reader->at == 'X')
            ignores_blanks = on;
    }
    return ignores_blanks;
}

static Span read_pattern_text(LexReader *reader)
{
    const char *begin = reader->at;
    VECTOR(bool) outer = {0};
    bool ignores_blanks = false;
    while (*reader->at != '\0' && (ignores_blanks || strchr(" \t\n", *reader->at) == NULL)) {
        if (lex_take(reader, "\"")) {
            while (!lex_at_line_end(reader) && !lex_take(reader, "\""))
                skip_pattern_character(reader);
        } else if (lex_take(reader, "[")) {
            skip_pattern_class(reader);
        } else if (lex_take(reader, "(?#")) {
            reader->at += strcspn(reader->at, ")");
            lex_take(reader, ")");
        } else if (lex_take(reader, "(")) {
            PUSH(reader->arena, &outer, ignores_blanks);
            ignores_blanks = read_group_flags(reader, ignores_blanks);
        } else if (outer.count > 0 && lex_take(reader, ")")) {
            ignores_blanks = outer.items[--outer.count];
        } else if (!ignores_blanks || reader->at[1] != '*' || !lex_skip_comment(reader)) {
            skip_pattern_character(reader);
        }
    }
    return lex_since(reader, begin);
}

static BitWord *new_condition_set(const LexReader *reader, NamedConditions first)
{
    const int words = lex_condition_words(reader->spec);
    BitWord *set = bitset_new(reader->arena, words);
    if (first != NULL)
        bitset_union(set, first, words);
    return set;
}

/* Adds those of <A,B> or <*>, whose '<' has been read. False if the line had to be given up. */
static bool read_condition_list(LexReader *reader, BitWord *set)
{
    do {
        reader->at += strspn(reader->at, " \t\\\n");
        const Name name = lex_read_name(reader);
        const int number = interner_find(&reader->condition_names, name.text, strlen(name.text));
        if (number >= 0) {
            bitset_add(set, number);
        } else if (name.text[0] != '\0') {
            diag_error(
                reader->diag, name.span, "no %%s or %%x declares %s%s", name.text,
                scan_name_hint(reader->arena, reader->diag, &reader->condition_names, name.text));
        } else if (lex_take(reader, "*")) {
            for (int i = 0; i < reader->spec->conditions.count; i++)
                bitset_add(set, i);
        } else {
            lex_expected(reader, "a start condition; write \\< to match the character");
            return false;
        }
        lex_skip_blanks(reader);
    } while (lex_take(reader, ","));
    if (lex_take(reader, ">"))
        return true;
    lex_expected(reader, "',' or '>' after a start condition");
    return false;
}

static void add_lex_end_rule(LexReader *reader, NamedConditions named, Span span)
{
    LexSpec *spec = reader->spec;
    bool is_used = false;
    for (int i = 0; i < spec->conditions.count; i++) {
        LexCondition *condition = &spec->conditions.items[i];
        if (named != NULL && !bitset_has(named, i))
            continue;
        if (condition->at_end == NO_LEX_ACTION) {
            condition->at_end = spec->actions.count;
            is_used = true;
        } else if (named != NULL) {
            diag_error(reader->diag, span, "start condition %s already has an <<EOF>> rule",
                       condition->name.text);
        }
    }
    if (named == NULL && !is_used)
        diag_warning(reader->diag, WARN_OTHER, span,
                     "every start condition already has an <<EOF>> rule");
}

static NamedConditions inclusive_conditions(const LexReader *reader)
{
    BitWord *set = new_condition_set(reader, NULL);
    for (int i = 0; i < reader->spec->conditions.count; i++)
        if (!reader->spec->conditions.items[i].is_exclusive)
            bitset_add(set, i);
    return set;
}

static void read_lex_rule(LexReader *reader, NamedConditions named)
{
    LexSpec *spec = reader->spec;
    const Span pattern = read_pattern_text(reader);
    if (equal_but_for_case(span_string(reader->arena, pattern), "<<EOF>>")) {
        add_lex_end_rule(reader, named, pattern);
    } else {
        const NamedConditions conditions = named != NULL ? named : inclusive_conditions(reader);
        PUSH(reader->arena, &spec->rules, (LexRule){pattern, conditions, spec->actions.count});
    }
    lex_skip_blanks(reader);
    LexAction action = {0};
    if (lex_take(reader, "|"))
        lex_skip_line(reader);
    else
        action = lex_read_action(reader);
    PUSH(reader->arena, &spec->actions, action);
}

/* A '{' that starts no {NAME}. */
static bool sees_scope_brace(const LexReader *reader)
{
    const char *end = reader->at + 1;
    if (*reader->at != '{')
        return false;
    while (continues_c_word(*end) || *end == '-')
        end++;
    return end == reader->at + 1 || *end != '}';
}

static void read_rule_or_scope(LexReader *reader, LexScopes *scopes)
{
    NamedConditions named = scopes->count > 0 ? scopes->items[scopes->count - 1].conditions : NULL;
    if (reader->at[1] != '<' && lex_take(reader, "<")) {
        BitWord *set = new_condition_set(reader, named);
        if (!read_condition_list(reader, set))
            return;
        named = set;
        reader->at += strspn(reader->at, " \t\n");
        if (sees_scope_brace(reader)) {
            const char *brace = reader->at++;
            PUSH(reader->arena, scopes, (LexScope){named, lex_since(reader, brace)});
            return;
        }
    }
    if (*reader->at == '\0')
        lex_expected(reader, "a pattern");
    else
        read_lex_rule(reader, named);
}

static void read_lex_locals(LexReader *reader)
{
    for (;;) {
        const char *begin = reader->at;
        const bool is_indented = lex_skip_blanks(reader);
        if (lex_take(reader, "%{")) {
            PUSH(reader->arena, &reader->spec->locals,
                 lex_read_block(reader, reader->at - strlen("%{")));
        } else if (!lex_take(reader, "\n")) {
            reader->at = begin;
            if (!is_indented)
                return;
            PUSH(reader->arena, &reader->spec->locals, lex_read_indented(reader));
        }
    }
}

/* A block, or a line that starts with an indented comment. Both end as an action does. */
static bool read_code_among_rules(LexReader *reader)
{
    LexSpec *spec = reader->spec;
    const char *text = reader->at + strspn(reader->at, " \t");
    const bool is_indented = reader->at[-1] == '\n' && text != reader->at;
    if (strncmp(text, "%{", 2) != 0 && !(is_indented && strncmp(text, "/*", 2) == 0))
        return false;
    reader->at = text;
    const LexAction code = lex_read_action(reader);
    const int count = spec->actions.count;
    CodeList *list = count > 0 ? &spec->actions.items[count - 1].after : &spec->locals;
    if (!code.is_empty)
        PUSH(reader->arena, list, code.code);
    return true;
}

bool read_lex_rules(LexReader *reader)
{
    LexScopes scopes = {0};
    bool has_epilogue = false;
    read_lex_locals(reader);
    while (*reader->at != '\0' && !has_epilogue) {
        if (read_code_among_rules(reader) || lex_skip_blanks(reader) || lex_take(reader, "\n") ||
            lex_skip_comment(reader))
            continue;
        if (reader->at[-1] == '\n' && lex_take(reader, "%%")) {
            lex_skip_line(reader);
            has_epilogue = true;
        } else if (scopes.count > 0 && lex_take(reader, "}")) {
            scopes.count--;
        } else {
            read_rule_or_scope(reader, &scopes);
        }
    }
    if (scopes.count > 0)
        diag_error(reader->diag, scopes.items[scopes.count - 1].brace,
                   "this scope of start conditions has no closing '}'");
    return has_epilogue;
}
