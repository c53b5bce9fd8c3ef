/* Both are least solutions of inclusions between sets, so each takes one pass over the rules. */
#include "grammar/sets.h"

static void solve_first(Arena *scratch, const Grammar *grammar, SetArray first)
{
    Digraph includes = digraph_new(scratch, grammar->symbol_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        bitset_add(set_at(first, token), token);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i < rule->length; i++) {
            digraph_add(&includes, rule->lhs, rule->rhs[i]);
            if (!grammar->symbols[rule->rhs[i]].nullable)
                break;
        }
    }
    digraph_solve(&includes, first);
}

static void solve_follow(Arena *scratch, const Grammar *grammar, const GrammarSets *sets)
{
    const int words = grammar->token_words;
    Digraph includes = digraph_new(scratch, grammar->symbol_count);
    BitWord *first_of_rest = bitset_new(scratch, words);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        bool rest_is_nullable = true;
        set_clear(first_of_rest, words);
        for (int i = rule->length - 1; i >= 0; i--) {
            const SymbolId symbol = rule->rhs[i];
            bitset_union(set_at(sets->follow, symbol), first_of_rest, words);
            if (rest_is_nullable)
                digraph_add(&includes, symbol, rule->lhs);
            if (!grammar->symbols[symbol].nullable) {
                rest_is_nullable = false;
                set_clear(first_of_rest, words);
            }
            bitset_union(first_of_rest, first_set(sets, symbol), words);
        }
    }
    digraph_solve(&includes, sets->follow);
}

GrammarSets grammar_sets(Arena *arena, const Grammar *grammar)
{
    const GrammarSets sets = {
        .first = set_array_new(arena, grammar->symbol_count, grammar->token_words),
        .follow = set_array_new(arena, grammar->symbol_count, grammar->token_words),
    };
    Arena *scratch = arena_child(arena);
    solve_first(scratch, grammar, sets.first);
    solve_follow(scratch, grammar, &sets);
    arena_free(scratch);
    return sets;
}
