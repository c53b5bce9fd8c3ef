/* Edits a grammar's text as the printed advice says, knowing no more than a reader does. The
 * grammar has one declaration or alternative on each line, and all lines keep their numbers. */
#ifndef PICI_TESTS_LR_FOLLOW_ADVICE_H
#define PICI_TESTS_LR_FOLLOW_ADVICE_H

#include "base/text.h"
#include "base/vector.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

/* A grammar after one of the choices that an explanation offers. */
typedef struct {
    const char *label;
    StringVector lines;
} Followed;

typedef VECTOR(Followed) FollowedList;

/* Where the next declaration goes: before the last `kept` bytes of a line. */
typedef struct {
    int line;
    size_t kept;
} Insertion;

static inline StringVector split_lines(Arena *arena, const char *text)
{
    StringVector lines = {0};
    for (size_t length = 0; *text != '\0'; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\n");
        PUSH(arena, &lines, arena_string(arena, text, length));
    }
    return lines;
}

static inline const char *join_lines(Arena *arena, const StringVector *lines)
{
    Text text = {.arena = arena};
    for (int i = 0; i < lines->count; i++)
        text_printf(&text, "%s\n", lines->items[i]);
    return text_string(&text);
}

static inline bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static inline void replace_everywhere(Arena *arena, StringVector *lines, const char *old,
                                      const char *new_text)
{
    for (int i = 0; i < lines->count; i++) {
        Text line = {.arena = arena};
        const char *rest = lines->items[i];
        for (const char *at = NULL; (at = strstr(rest, old)) != NULL; rest = at + strlen(old))
            text_printf(&line, "%.*s%s", (int)(at - rest), rest, new_text);
        text_add(&line, rest);
        lines->items[i] = text_string(&line);
    }
}

static inline void follow_inlining(Arena *arena, StringVector *lines, int line, const char *code,
                                   const char *place)
{
    const char *name = code + strlen("%rule %inline ");
    const char *head = arena_string(arena, name, strcspn(name, "(:") + 1);
    const char *old = strstr(lines->items[line], head);
    ck_assert_ptr_nonnull(old);
    Text rule = {.arena = arena};
    text_printf(&rule, "%%rule %%inline %s", old);
    for (int i = line + 1; i < lines->count && strstr(place, "gathered") != NULL; i++) {
        if (!starts_with(lines->items[i], head))
            continue;
        text_truncate(&rule, rule.length - strlen(";"));
        text_printf(&rule, "|%s", lines->items[i] + strlen(head));
        lines->items[i] = "";
    }
    lines->items[line] = text_string(&rule);
}

/* `place` is empty if the line has none. */
static inline void follow_line(Arena *arena, StringVector *lines, Insertion *at, const char *code,
                               const char *place)
{
    const char *number = strstr(place, "line ");
    const int line = number != NULL ? (int)strtol(number + strlen("line "), NULL, 10) - 1 : 0;
    ck_assert(line >= 0 && line < lines->count);
    const char *old = lines->items[line];
    if (starts_with(place, "for each ")) {
        const char *form = place + strlen("for each ");
        replace_everywhere(arena, lines, arena_string(arena, form, strlen(form) - strlen(" */")),
                           code);
    } else if (starts_with(place, "a new rule")) {
        lines->items[0] = arena_printf(arena, "%s %s", code, lines->items[0]);
    } else if (starts_with(code, "%rule %inline ")) {
        follow_inlining(arena, lines, line, code, place);
    } else if (starts_with(place, "line ")) {
        lines->items[line] = arena_printf(arena, "%s ;", code);
    } else if (starts_with(place, "in place of %precedence")) {
        lines->items[line] = arena_printf(arena, "%s%s", code, old + strlen("%precedence"));
    } else {
        if (number != NULL)
            *at = (Insertion){line, starts_with(place, "before") ? strlen(old) : 0};
        old = lines->items[at->line];
        const int split = (int)(strlen(old) - at->kept);
        lines->items[at->line] = arena_printf(arena, "%.*s %s %s", split, old, code, old + split);
    }
}

static inline void follow_merge(Arena *arena, StringVector *lines, const char *sentence)
{
    const char *wide = sentence + strlen("Using ");
    const char *narrow = strstr(sentence, "wherever ") + strlen("wherever ");
    const char *old = arena_printf(arena, " %.*s ", (int)strcspn(narrow, " "), narrow);
    const char *new_text = arena_printf(arena, " %.*s ", (int)strcspn(wide, " "), wide);
    /* Twice, as neighbours share a space. */
    replace_everywhere(arena, lines, old, new_text);
    replace_everywhere(arena, lines, old, new_text);
}

static inline StringVector *start_choice(Arena *arena, FollowedList *choices, const char *grammar,
                                         const char *label)
{
    PUSH(arena, choices, (Followed){label, split_lines(arena, grammar)});
    return &choices->items[choices->count - 1].lines;
}

/* The lines to write are the indented ones after the last sentence, if that names a remedy. */
static inline int first_advised_line(const StringVector *said)
{
    if (said->items == NULL)
        return 0;
    int first = said->count;
    while (first > 1 && starts_with(said->items[first - 1], "    "))
        first--;
    const char *sentence = said->items[first - 1];
    const bool heads_tree = starts_with(sentence, "  Reduce ") ||
                            starts_with(sentence, "  Shift ") ||
                            starts_with(sentence, "  Only elsewhere");
    return heads_tree ? said->count : first;
}

static inline FollowedList follow_advice(Arena *arena, const char *grammar, const char *explanation)
{
    FollowedList choices = {0};
    const char *type = strstr(explanation, "%define lr.type");
    const char *merge = strstr(explanation, "Using ");
    Insertion at = {0, 0};
    if (type != NULL)
        follow_line(arena, start_choice(arena, &choices, grammar, "type"), &at,
                    arena_string(arena, type, strcspn(type, "\n")), "");
    if (merge != NULL)
        follow_merge(arena, start_choice(arena, &choices, grammar, "merge"), merge);
    const StringVector said = split_lines(arena, explanation);
    StringVector *lines = NULL;
    for (int i = first_advised_line(&said); said.items != NULL && i < said.count; i++) {
        const char *code = said.items[i];
        const bool has_label = starts_with(code, "    to ");
        const size_t label_length = has_label ? strcspn(code, ":") + 1 : 0;
        if (has_label || lines == NULL) {
            lines = start_choice(arena, &choices, grammar, arena_string(arena, code, label_length));
            at = (Insertion){0, 0};
        }
        code += label_length + strspn(code + label_length, " ");
        const char *comment = strstr(code, "  /* ");
        size_t length = comment != NULL ? (size_t)(comment - code) : strlen(code);
        while (length > 0 && code[length - 1] == ' ')
            length--;
        follow_line(arena, lines, &at, arena_string(arena, code, length),
                    comment != NULL ? comment + strlen("  /* ") : "");
    }
    return choices;
}

#endif
