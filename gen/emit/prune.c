/* Marks and sweeps. A definition is found by the layout that clang-format keeps: it starts in the
 * first column, under its comment, and a function or an array ends there with a brace. */
#include "emit/prune.h"

#include "base/interner.h"
#include "emit/c_text.h"
#include "emit/marks.h"

#include <string.h>

enum { NO_NAME = -1 };

/* A run of the text. With a name, it is a definition that stays only if the name is used. */
typedef struct {
    const char *start;
    const char *end;
    int name;
} Stretch;

typedef struct {
    Arena *arena;
    VECTOR(Stretch) stretches;
    Interner names;
    bool *used;
    IntVector unexplored;
} Pruner;

/* The next name of the parser's own before `end`, or NULL. */
static const char *next_name(const char *at, const char *end, size_t *length)
{
    for (bool in_word = false; at + 1 < end; in_word = c_is_word_char(*at++)) {
        if (in_word || (at[0] != 'y' && at[0] != 'Y') || at[1] != at[0])
            continue;
        for (*length = 2; c_is_word_char(at[*length]);)
            ++*length;
        return at;
    }
    return NULL;
}

/* The last name before the declarator's first sign, or in a macro the first. */
static int defined_name(Pruner *pruner, const char *line)
{
    const char *end = *line == '#' ? strchr(line, ' ') + 1 : line;
    end += strcspn(end, *line == '#' ? " (\n" : "([=;{");
    const char *name = NULL;
    size_t name_length = 0;
    size_t length = 0;
    for (const char *at = line; (at = next_name(at, end, &length)) != NULL; at += length) {
        if (*line == '#' || *at == 'y') {
            name = at;
            name_length = length;
        }
    }
    return name == NULL ? NO_NAME : intern(&pruner->names, name, name_length);
}

static const char *past_declaration(const char *line)
{
    const char *sign = line + strcspn(line, ";{");
    const char *end = next_line(sign);
    if (*sign != '{' || end[-2] == ';')
        return end;
    while (*end != '\0' && *end != '}')
        end = past_statement(end);
    return next_line(end);
}

static Stretch read_optional(Pruner *pruner, const char *start)
{
    const char *line = start;
    if (starts_with(line, "/*") && strstr(line, "*/") != NULL)
        line = next_line(strstr(line, "*/"));
    const char *next = past_statement(line);
    const bool is_default = starts_with(line, "#ifndef ") && starts_with(next, "#define ") &&
                            starts_with(past_statement(next), "#endif") &&
                            defined_name(pruner, line) == defined_name(pruner, next);
    if (is_default)
        return (Stretch){start, next_line(past_statement(next)), defined_name(pruner, line)};
    if (starts_with(line, "#define ") || starts_with(line, "#undef ") ||
        (starts_with(line, "typedef ") && next[-2] == ';'))
        return (Stretch){start, next, defined_name(pruner, line)};
    if (starts_with(line, "static "))
        return (Stretch){start, past_declaration(line), defined_name(pruner, line)};
    return (Stretch){start, line > start ? line : next, NO_NAME};
}

static void cut_into_stretches(Pruner *pruner, const char *text)
{
    for (bool is_optional = false; *text != '\0';) {
        if (starts_with(text, MARK_OPTIONAL) || starts_with(text, MARK_OPTIONAL_END))
            is_optional = starts_with(text, MARK_OPTIONAL);
        const Stretch stretch = is_optional ? read_optional(pruner, text)
                                            : (Stretch){text, past_statement(text), NO_NAME};
        PUSH(pruner->arena, &pruner->stretches, stretch);
        text = stretch.end;
    }
}

static void use_names_in(Pruner *pruner, const char *at, const char *end)
{
    for (size_t length = 0; (at = next_name(at, end, &length)) != NULL; at += length) {
        const int name = interner_find(&pruner->names, at, length);
        if (name >= 0 && !pruner->used[name]) {
            pruner->used[name] = true;
            PUSH(pruner->arena, &pruner->unexplored, name);
        }
    }
}

/* A comment that opens the stretch uses nothing. */
static void use_definitions_of(Pruner *pruner, int name)
{
    for (int i = 0; i < pruner->stretches.count; i++) {
        const Stretch stretch = pruner->stretches.items[i];
        if (stretch.name != name)
            continue;
        const char *code = starts_with(stretch.start, "/*") ? strstr(stretch.start, "*/") : NULL;
        use_names_in(pruner, code != NULL ? code : stretch.start, stretch.end);
    }
}

static bool is_directive(Stretch stretch, const char *start)
{
    return stretch.name == NO_NAME && starts_with(stretch.start, start);
}

/* Adds a stretch to those that stay. Blank lines do not pile up, and a branch of a condition that
 * has come out empty goes too. */
static void keep(Stretch *kept, int *count, Stretch stretch)
{
    int solid = *count;
    while (solid > 0 && (*kept[solid - 1].start == '\n' || is_mark(kept[solid - 1].start)) &&
           !starts_with(kept[solid - 1].start, MARK_VERBATIM))
        solid--;
    for (int i = solid; i < *count && *stretch.start == '\n'; i++)
        if (*kept[i].start == '\n')
            return;
    for (; is_directive(stretch, "#endif") && solid > 0; solid--) {
        if (is_directive(kept[solid - 1], "#if")) {
            *count = solid - 1;
            return;
        }
        if (!is_directive(kept[solid - 1], "#el"))
            break;
        *count = solid - 1;
    }
    kept[(*count)++] = stretch;
}

Text prune_unused(Arena *arena, const char *text, const char *public_names)
{
    Arena *scratch = arena_child(arena);
    Pruner pruner = {.arena = scratch, .names = {.arena = scratch}};
    cut_into_stretches(&pruner, text);
    pruner.used = NEW_ARRAY(scratch, bool, pruner.names.keys.count);
    use_names_in(&pruner, public_names, public_names + strlen(public_names));
    use_definitions_of(&pruner, NO_NAME);
    while (pruner.unexplored.count > 0)
        use_definitions_of(&pruner, pruner.unexplored.items[--pruner.unexplored.count]);

    Stretch *kept = NEW_ARRAY(scratch, Stretch, pruner.stretches.count);
    int count = 0;
    for (int i = 0; i < pruner.stretches.count; i++) {
        const Stretch stretch = pruner.stretches.items[i];
        if (stretch.name == NO_NAME || pruner.used[stretch.name])
            keep(kept, &count, stretch);
    }
    Text out = {.arena = arena};
    for (int i = 0; i < count; i++)
        text_append(&out, kept[i].start, (size_t)(kept[i].end - kept[i].start));
    arena_free(scratch);
    return out;
}
