/* Work lists: a rule counts the symbols that it still waits for (Dowling and Gallier, 1984). */
#include "grammar/derive.h"

/* For each symbol, the rules that have it on one side. */
static IntVector *index_rules(Arena *arena, const RuleSet *set, bool by_lhs)
{
    IntVector *lists = NEW_ARRAY(arena, IntVector, set->symbol_count);
    for (RuleId id = 0; id < set->rule_count; id++) {
        const Rule *rule = &set->rules[id];
        if (by_lhs)
            PUSH(arena, &lists[rule->lhs], id);
        for (int i = 0; i < rule->length && !by_lhs; i++)
            if (rule->rhs[i] >= set->token_count)
                PUSH(arena, &lists[rule->rhs[i]], id);
    }
    return lists;
}

static void flag_symbol(Arena *arena, bool *flags, IntVector *work, SymbolId symbol)
{
    if (!flags[symbol])
        PUSH(arena, work, symbol);
    flags[symbol] = true;
}

/* Flags each nonterminal that has a rule of flagged symbols alone. */
static bool *spread_upward(Arena *arena, const RuleSet *set, bool tokens_are_flagged)
{
    bool *flags = NEW_ARRAY(arena, bool, set->symbol_count);
    Arena *scratch = arena_child(arena);
    const IntVector *uses = index_rules(scratch, set, false);
    int *waiting = NEW_ARRAY(scratch, int, set->rule_count);
    IntVector work = {0};
    for (SymbolId token = 0; token < set->token_count; token++)
        flags[token] = tokens_are_flagged;
    for (RuleId id = 0; id < set->rule_count; id++) {
        const Rule *rule = &set->rules[id];
        for (int i = 0; i < rule->length; i++)
            waiting[id] += rule->rhs[i] >= set->token_count || !tokens_are_flagged;
        if (waiting[id] == 0)
            flag_symbol(scratch, flags, &work, rule->lhs);
    }
    while (work.count > 0) {
        const IntVector *rules = &uses[work.items[--work.count]];
        for (int i = 0; i < rules->count; i++)
            if (--waiting[rules->items[i]] == 0)
                flag_symbol(scratch, flags, &work, set->rules[rules->items[i]].lhs);
    }
    arena_free(scratch);
    return flags;
}

bool *find_nullable(Arena *arena, const RuleSet *set)
{
    return spread_upward(arena, set, false);
}

bool *find_productive(Arena *arena, const RuleSet *set)
{
    return spread_upward(arena, set, true);
}

bool rule_is_within(const Rule *rule, const bool *flags)
{
    for (int i = 0; i < rule->length; i++)
        if (!flags[rule->rhs[i]])
            return false;
    return true;
}

bool *find_useful(Arena *arena, const RuleSet *set, const bool *productive)
{
    bool *flags = NEW_ARRAY(arena, bool, set->symbol_count);
    Arena *scratch = arena_child(arena);
    const IntVector *definitions = index_rules(scratch, set, true);
    IntVector work = {0};
    flag_symbol(scratch, flags, &work, set->token_count);
    while (work.count > 0) {
        const IntVector *rules = &definitions[work.items[--work.count]];
        for (int i = 0; i < rules->count; i++) {
            const Rule *rule = &set->rules[rules->items[i]];
            const int length = rule_is_within(rule, productive) ? rule->length : 0;
            for (int k = 0; k < length; k++)
                flag_symbol(scratch, flags, &work, rule->rhs[k]);
        }
    }
    arena_free(scratch);
    return flags;
}
