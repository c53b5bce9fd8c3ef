#include "lex/read.h"

#include "grammar/references.h"
#include "lex/sections.h"
#include "scanner/mentions.h"

#include <string.h>

static void add_listed_mentions(Arena *arena, MentionList *mentions, const CodeList *list)
{
    for (int i = 0; i < list->count; i++)
        mentions_add(arena, mentions, list->items[i]);
}

static bool is_mentioned(const MentionList *mentions, const char *name)
{
    for (int i = 0; i < mentions->count; i++)
        if (strcmp(mentions->items[i].name, name) == 0)
            return true;
    return false;
}

/* What costs time comes only where it is named. A use that this misses stops the C compiler. */
static void find_used_features(Arena *arena, LexSpec *spec)
{
    static const char *const hooks[] = {"YY_USER_ACTION", "YY_BREAK", "YY_RULE_SETUP", "include"};
    Arena *scratch = arena_child(arena);
    MentionList mentions = {0};
    add_listed_mentions(scratch, &mentions, &spec->locals);
    for (int i = 0; i < spec->actions.count; i++) {
        mentions_add(scratch, &mentions, spec->actions.items[i].code);
        add_listed_mentions(scratch, &mentions, &spec->actions.items[i].after);
    }
    for (int i = 0; i < COUNT_OF(hooks); i++)
        spec->may_change_hooks |= is_mentioned(&mentions, hooks[i]);
    add_listed_mentions(scratch, &mentions, &spec->prologue);
    Choice *flags = spec->settings.flags;
    const bool has_all = lex_has(&spec->settings, LEX_LEX_COMPAT);
    if (flags[LEX_REJECT] == CHOICE_DEFAULT && is_mentioned(&mentions, "REJECT"))
        flags[LEX_REJECT] = CHOICE_YES;
    if (flags[LEX_MORE] == CHOICE_DEFAULT && (has_all || is_mentioned(&mentions, "yymore")))
        flags[LEX_MORE] = CHOICE_YES;
    if (has_all)
        flags[LEX_ARRAY] = flags[LEX_LINENO] = CHOICE_YES;
    add_listed_mentions(scratch, &mentions, &spec->top);
    mentions_add(scratch, &mentions, spec->epilogue);
    spec->names_n_chars = is_mentioned(&mentions, "yy_n_chars");
    arena_free(scratch);
}

static void join_shared_actions(LexSpec *spec)
{
    LexActionId next = spec->actions.count;
    for (LexActionId id = spec->actions.count - 1; id >= 0; id--) {
        next = spec->actions.items[id].code != NULL ? id : next;
        spec->actions.items[id].runs = next;
    }
}

const LexSpec *read_lex_spec(Arena *arena, Source *source, const LexSettings *presets,
                             Diagnostics *diag)
{
    LexSpec *spec = NEW(arena, LexSpec);
    *spec = (LexSpec){.source = source, .settings = *presets};
    const int length = (int)strlen(source->text);
    if (length < source->length) {
        diag_error(diag, (Span){source, length, length + 1},
                   "NUL byte; write \\0 to match one, since a flex file is text");
        return spec;
    }
    LexReader reader = {arena, diag, source, source->text, spec, {.arena = arena}};
    const bool has_rules = read_lex_definitions(&reader);
    if (lex_has(&spec->settings, LEX_NO_WARN))
        diag_disable_by_default(diag, WARN_OTHER);
    if (has_rules && read_lex_rules(&reader))
        spec->epilogue =
            verbatim_code(arena, (Span){source, (int)(reader.at - source->text), length});
    if (!has_rules && diag_error_count(diag) == 0)
        lex_expected(&reader, "'%%' and rules");
    join_shared_actions(spec);
    find_used_features(arena, spec);
    return spec;
}
