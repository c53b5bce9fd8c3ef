#include "advice/rewrites.h"

#include "advice/written.h"

#include <string.h>

enum {
    FURTHEST_ACTION_MOVE = 6,
    MOST_INLINING_ROUNDS = 3,
    MOST_INLINED = 5,
    MOST_MERGED_RULES = 50
};

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Trials *trials;
    const Conflict *conflict;
    SymbolId sides[2]; /* The different left sides of the conflict's rules, the loser's first. */
    int side_count;
    Change found;
} RewriteSearch;

static bool adopt_if_it_works(RewriteSearch *search, const Change *change)
{
    const TrialResult *result = try_change(search->trials, change);
    search->found = *change;
    return trial_removes(search->trials, result, search->conflict) &&
           !result->precedence_decides_more;
}

static void append_symbols(Arena *arena, IntVector *to, const Rule *rule, int begin, int end)
{
    for (int i = begin; i < end; i++)
        PUSH(arena, to, rule->rhs[i]);
}

/* An action passes no other. At the end of its rule it joins the final one, and needs no symbol. */
static bool add_action_move(const RewriteSearch *search, Change *change, SymbolId action,
                            int distance)
{
    const Grammar *grammar = search->grammar;
    const int edits = change->rules.count;
    for (ItemId item = 0; item < grammar->item_count; item++) {
        if (grammar->items[item].next != action)
            continue;
        RuleEdit edit = {grammar->items[item].rule, NO_SYMBOL, {0}};
        const Rule *rule = &grammar->rules[edit.rule];
        const int from = item - rule->first_item;
        const int end = from + 1 + distance;
        for (int i = from + 1; i < end; i++)
            if (i == rule->length || grammar->symbols[rule->rhs[i]].is_midrule)
                return false;
        append_symbols(search->arena, &edit.rhs, rule, 0, from);
        append_symbols(search->arena, &edit.rhs, rule, from + 1, end);
        if (end < rule->length)
            PUSH(search->arena, &edit.rhs, action);
        append_symbols(search->arena, &edit.rhs, rule, end, rule->length);
        PUSH(search->arena, &change->rules, edit);
    }
    return change->rules.count == edits + 1 &&
           is_as_written(grammar, change->rules.items[edits].rule);
}

static bool move_actions(RewriteSearch *search)
{
    for (int distance = 1; distance <= FURTHEST_ACTION_MOVE; distance++) {
        Change change = {0};
        for (int side = 0; side < search->side_count; side++)
            if (search->grammar->symbols[search->sides[side]].is_midrule &&
                !add_action_move(search, &change, search->sides[side], distance))
                return false;
        if (change.rules.count == 0)
            return false;
        if (adopt_if_it_works(search, &change))
            return true;
    }
    return false;
}

static int count_uses(const Rule *rule, SymbolId symbol)
{
    int uses = 0;
    for (int i = 0; i < rule->length; i++)
        uses += rule->rhs[i] == symbol;
    return uses;
}

static bool rule_starts_with(const Rule *rule, const Rule *start)
{
    return start->length <= rule->length &&
           (start->length == 0 ||
            memcmp(rule->rhs, start->rhs, (size_t)start->length * sizeof *rule->rhs) == 0);
}

/* `L: b | b s L` is `L: b | L s b`, also for an empty b and for several s. */
static bool add_left_recursion(const RewriteSearch *search, Change *change, SymbolId list)
{
    const Grammar *grammar = search->grammar;
    const Symbol *symbol = &grammar->symbols[list];
    const Rule *base = NULL;
    for (int r = 0; r < symbol->rule_count; r++) {
        const Rule *rule = &grammar->rules[symbol->rules[r]];
        if (count_uses(rule, list) == 0 && base != NULL)
            return false;
        base = count_uses(rule, list) == 0 ? rule : base;
    }
    for (int r = 0; r < symbol->rule_count && base != NULL; r++) {
        RuleEdit edit = {symbol->rules[r], NO_SYMBOL, {0}};
        const Rule *rule = &grammar->rules[edit.rule];
        if (rule == base)
            continue;
        if (count_uses(rule, list) != 1 || rule->rhs[rule->length - 1] != list ||
            !rule_starts_with(rule, base) || !is_as_written(grammar, edit.rule))
            return false;
        PUSH(search->arena, &edit.rhs, list);
        append_symbols(search->arena, &edit.rhs, rule, base->length, rule->length - 1);
        append_symbols(search->arena, &edit.rhs, base, 0, base->length);
        PUSH(search->arena, &change->rules, edit);
    }
    return change->rules.count > 0;
}

static bool turn_recursion(RewriteSearch *search)
{
    for (int side = 0; side < search->side_count; side++) {
        Change change = {0};
        if (add_left_recursion(search, &change, search->sides[side]) &&
            adopt_if_it_works(search, &change))
            return true;
    }
    return false;
}

/* Whether it is new, and can be inlined. */
static bool add_inlined(const RewriteSearch *search, Change *change, SymbolId symbol)
{
    for (int i = 0; i < change->inlined.count; i++)
        if (change->inlined.items[i] == symbol)
            return false;
    if (change->inlined.count == MOST_INLINED || !can_inline(search->grammar, symbol))
        return false;
    PUSH(search->arena, &change->inlined, symbol);
    return true;
}

/* Where inlining only moves the conflict to other rules, those are inlined too. */
static bool inline_sides(RewriteSearch *search)
{
    for (int side = 0; side < search->side_count; side++) {
        Change change = {0};
        if (add_inlined(search, &change, search->sides[side]) && adopt_if_it_works(search, &change))
            return true;
    }
    Change change = {0};
    bool has_grown = false;
    for (int side = 0; side < search->side_count; side++)
        has_grown |= add_inlined(search, &change, search->sides[side]);
    for (int round = 0; round <= MOST_INLINING_ROUNDS && has_grown; round++) {
        if (adopt_if_it_works(search, &change))
            return true;
        const IntVector *moved = &try_change(search->trials, &change)->newly_conflicting;
        has_grown = false;
        for (int i = 0; i < moved->count; i++)
            has_grown |= add_inlined(search, &change, search->grammar->rules[moved->items[i]].lhs);
    }
    return false;
}

/* As a rule of `narrow`, with `wide` for each use of that. */
static bool is_widened_rule(const Rule *rule, const Rule *other, SymbolId narrow, SymbolId wide)
{
    for (int i = 0; i < rule->length && rule->length == other->length; i++)
        if ((rule->rhs[i] == narrow ? wide : rule->rhs[i]) != other->rhs[i])
            return false;
    return rule->length == other->length;
}

static bool has_all_rules_of(const Grammar *grammar, SymbolId wide, SymbolId narrow)
{
    const Symbol *from = &grammar->symbols[narrow];
    const Symbol *to = &grammar->symbols[wide];
    for (int r = 0; r < from->rule_count; r++) {
        int k = 0;
        while (k < to->rule_count && !is_widened_rule(&grammar->rules[from->rules[r]],
                                                      &grammar->rules[to->rules[k]], narrow, wide))
            k++;
        if (k == to->rule_count || r == MOST_MERGED_RULES)
            return false;
    }
    return true;
}

static bool merge_sides(RewriteSearch *search)
{
    const Grammar *grammar = search->grammar;
    for (int side = 0; side < 2 && search->side_count == 2; side++) {
        const Change change = {.replaced = search->sides[side],
                               .substitute = search->sides[1 - side]};
        if (is_users_nonterminal(grammar, change.replaced) && change.replaced != grammar->start &&
            is_users_nonterminal(grammar, change.substitute) &&
            has_all_rules_of(grammar, change.substitute, change.replaced) &&
            adopt_if_it_works(search, &change))
            return true;
    }
    return false;
}

Rewrite find_rewrite(Arena *arena, const Grammar *grammar, Trials *trials, const Conflict *conflict)
{
    RewriteSearch search = {
        .arena = arena, .grammar = grammar, .trials = trials, .conflict = conflict};
    search.sides[search.side_count++] = grammar->rules[conflict->rule].lhs;
    if (conflict->winner != NO_RULE && grammar->rules[conflict->winner].lhs != search.sides[0])
        search.sides[search.side_count++] = grammar->rules[conflict->winner].lhs;
    const RewriteKind kind = move_actions(&search)     ? REWRITE_MOVE_ACTION
                             : turn_recursion(&search) ? REWRITE_LEFT_RECURSION
                             : inline_sides(&search)   ? REWRITE_INLINE
                             : merge_sides(&search)    ? REWRITE_MERGE
                                                       : REWRITE_NONE;
    return (Rewrite){kind, search.found};
}
