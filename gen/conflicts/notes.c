#include "conflicts/notes.h"

#include "advice/operators.h"
#include "base/interner.h"
#include "conflicts/text.h"

#include <stdlib.h>
#include <string.h>

enum {
    LINES_IN_FULL = 24, /* After this many, the other groups are sketched, unless there are few. */
    FEW_GROUPS = 3,
    MOST_GROUPS_SKETCHED = 9,
    MOST_TOKENS_NAMED = 4,
    GROUPING_STEPS = 200000
};

typedef struct {
    int number; /* In order of discovery. */
    ConflictSite example;
    int count;
    Interner tokens;
    Interner rules;
} ConflictGroup;

typedef VECTOR(ConflictGroup) ConflictGroups;

static bool locale_is_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (int i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = getenv(variables[i]);
        if (locale != NULL && *locale != '\0')
            return strstr(locale, "UTF-8") || strstr(locale, "utf8") || strstr(locale, "utf-8") ||
                   strstr(locale, "UTF8");
    }
    return false;
}

static ConflictStyle terminal_style(const Diagnostics *diag, bool thorough)
{
    return (ConflictStyle){locale_is_utf8(), diag_uses_color(diag), thorough};
}

/* Conflicts go together if they have one cause and reduce by the same rules. All those between the
 * operators of one nonterminal go together too. */
static int group_number(Interner *keys, const ItemGraph *graph, ConflictSite site, int *steps)
{
    const LrType type = graph->automaton->type;
    const bool cause_varies =
        type <= LR_SLR || (type == LR_LALR && site.conflict.winner != NO_RULE);
    ConflictCause cause = CAUSE_GRAMMAR;
    if (cause_varies)
        cause = *steps > 0 ? find_conflict_cause(keys->arena, graph, site, steps) : CAUSE_UNKNOWN;
    const bool is_of_operators = is_operator_conflict(graph, site);
    const int key[] = {(int)cause, is_of_operators, site.conflict.winner,
                       is_of_operators ? graph->grammar->rules[site.conflict.rule].lhs
                                       : site.conflict.rule};
    return intern_ints(keys, key, COUNT_OF(key));
}

static int compare_conflict_groups(const void *left, const void *right)
{
    const ConflictGroup *a = left;
    const ConflictGroup *b = right;
    return a->count != b->count ? b->count - a->count : a->number - b->number;
}

/* The largest come first. */
static ConflictGroups group_conflicts(Arena *arena, const ItemGraph *graph,
                                      const ConflictSites *sites)
{
    ConflictGroups groups = {0};
    Interner keys = {.arena = arena};
    int steps = GROUPING_STEPS;
    for (int i = 0; i < sites->count; i++) {
        const ConflictSite site = sites->items[i];
        const int number = group_number(&keys, graph, site, &steps);
        if (groups.count == 0 || number == groups.count)
            PUSH(arena, &groups,
                 (ConflictGroup){number, site, 0, {.arena = arena}, {.arena = arena}});
        ConflictGroup *group = &groups.items[number];
        /* `error` and $end make poor examples. */
        if (group->example.conflict.token <= SYMBOL_UNDEFINED)
            group->example = site;
        group->count++;
        intern_ints(&group->tokens, &site.conflict.token, 1);
        intern_ints(&group->rules, &site.conflict.rule, 1);
    }
    if (groups.count > 1)
        qsort(groups.items, (size_t)groups.count, sizeof *groups.items, compare_conflict_groups);
    return groups;
}

static const char *describe_tokens(Arena *arena, const Grammar *grammar, const Interner *tokens)
{
    const int count = tokens->keys.count;
    const int named = count <= MOST_TOKENS_NAMED ? count : MOST_TOKENS_NAMED - 1;
    Text text = {.arena = arena};
    for (int i = 0; i < named; i++) {
        const SymbolId *token = tokens->keys.items[i].bytes;
        text_add(&text, i == 0 ? "" : i + 1 == count ? " and " : ", ");
        text_add(&text, grammar->symbols[*token].name);
    }
    if (named < count)
        text_printf(&text, " and %d other tokens", count - named);
    return text_string(&text);
}

/* What follows "3 shift/reduce conflicts". */
static const char *group_scope(Arena *arena, const Grammar *grammar, const ConflictGroup *group)
{
    const char *tokens = describe_tokens(arena, grammar, &group->tokens);
    if (group->rules.keys.count == 1)
        return arena_printf(arena, "on %s", tokens);
    return arena_printf(arena, "on %s, in %d rules of %s", tokens, group->rules.keys.count,
                        grammar->symbols[grammar->rules[group->example.conflict.rule].lhs].name);
}

static int count_text_lines(const Text *text)
{
    int lines = 0;
    for (size_t i = 0; i < text->length; i++)
        lines += text->bytes[i] == '\n';
    return lines;
}

/* Returns about how many lines it took. */
static int note_group(Arena *arena, ConflictExplainer *explainer, const ConflictGroup *group,
                      Diagnostics *diag)
{
    const Grammar *grammar = conflict_explainer_graph(explainer)->grammar;
    const ConflictSite site = group->example;
    const Span span = grammar->rules[site.conflict.rule].span;
    const char *kind = conflict_kind_name(site.conflict.kind);
    const char *scope = group_scope(arena, grammar, group);
    if (group->count == 1)
        diag_note(diag, span, "%s conflict %s, in state %d", kind, scope, site.state);
    else
        diag_note(diag, span, "%d %s conflicts %s, like this one in state %d", group->count, kind,
                  scope, site.state);
    Text text = {.arena = arena};
    write_explanation(&text, explainer, terminal_style(diag, false), site);
    diag_detail(diag, text_string(&text));
    return 3 + count_text_lines(&text);
}

void note_conflicts(Arena *arena, const Automaton *automaton, const ConflictSites *sites,
                    const Limits *limits, Diagnostics *diag)
{
    if (sites->count == 0)
        return;
    Arena *scratch = arena_child(arena);
    ConflictExplainer *explainer = conflict_explainer_new(scratch, automaton, limits, false);
    const ConflictGroups groups =
        group_conflicts(scratch, conflict_explainer_graph(explainer), sites);
    int next = 0;
    int left = sites->count;
    for (int lines = 0;
         next < groups.count && (lines < LINES_IN_FULL || groups.count <= FEW_GROUPS); next++) {
        lines += note_group(scratch, explainer, &groups.items[next], diag);
        left -= groups.items[next].count;
    }
    if (left > 0)
        diag_note(diag, (Span){0}, "%d more in brief; -Wcounterexamples explains each one", left);
    Text text = {.arena = scratch};
    for (int sketched = 0; next < groups.count && sketched < MOST_GROUPS_SKETCHED; sketched++) {
        const ConflictGroup *group = &groups.items[next++];
        sketch_conflict(&text, explainer, terminal_style(diag, false), group->example,
                        arena_printf(scratch, "%d %s", group->count,
                                     group_scope(scratch, automaton->grammar, group)));
        left -= group->count;
    }
    if (left > 0)
        text_printf(&text, "  and %d more.\n", left);
    diag_detail(diag, text_string(&text));
    arena_free(scratch);
}

void warn_of_every_conflict(Arena *arena, const Automaton *automaton, const Limits *limits,
                            Diagnostics *diag)
{
    if (automaton->sr_conflicts + automaton->rr_conflicts == 0)
        return;
    const Grammar *grammar = automaton->grammar;
    Arena *scratch = arena_child(arena);
    ConflictExplainer *explainer = conflict_explainer_new(scratch, automaton, limits, true);
    Text text = {.arena = scratch};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count; i++) {
            const Conflict *conflict = &state->conflicts[i];
            diag_warning(diag, WARN_COUNTEREXAMPLES, grammar->rules[conflict->rule].span,
                         "%s conflict on %s, in state %d", conflict_kind_name(conflict->kind),
                         grammar->symbols[conflict->token].name, id);
            text_truncate(&text, 0);
            write_explanation(&text, explainer, terminal_style(diag, true),
                              (ConflictSite){id, *conflict});
            diag_detail(diag, text_string(&text));
        }
    }
    arena_free(scratch);
}
