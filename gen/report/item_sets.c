/* The automaton keeps the lookaheads of kernel items. Those of the closure follow from them, one
 * state at a time. */
#include "report/item_sets.h"

#include "grammar/sets.h"
#include "lr/notation.h"

struct ItemLookaheads {
    const Automaton *automaton;
    SetArray first_from; /* By item: FIRST of the symbols after its dot. */
    bool *nullable_from;
    SetArray *closures; /* By state and goto. */
};

IntVector state_items(Arena *arena, const Automaton *automaton, StateId state, bool closure)
{
    const Grammar *grammar = automaton->grammar;
    const State *from = &automaton->states[state];
    IntVector items = {0};
    for (int i = 0; i < from->kernel_count; i++)
        PUSH(arena, &items, from->kernel[i]);
    for (int i = 0; closure && i < from->goto_count; i++) {
        const Symbol *symbol = &grammar->symbols[from->gotos[i].symbol];
        for (int r = 0; r < symbol->rule_count; r++)
            PUSH(arena, &items, grammar->rules[symbol->rules[r]].first_item);
    }
    sort_ints(items.items, items.count);
    return items;
}

static int closure_position(const State *state, SymbolId nonterminal)
{
    int low = 0;
    for (int high = state->goto_count; high - low > 1;) {
        const int middle = low + (high - low) / 2;
        if (state->gotos[middle].symbol <= nonterminal)
            low = middle;
        else
            high = middle;
    }
    return low;
}

static void find_item_tails(Arena *arena, ItemLookaheads *lookaheads)
{
    const Grammar *grammar = lookaheads->automaton->grammar;
    const int words = grammar->token_words;
    const GrammarSets sets = grammar_sets(arena, grammar);
    bool *nullable = NEW_ARRAY(arena, bool, grammar->item_count);
    lookaheads->first_from = set_array_new(arena, grammar->item_count, words);
    lookaheads->nullable_from = nullable;
    for (ItemId item = grammar->item_count - 1; item >= 0; item--) {
        const SymbolId next = grammar->items[item].next;
        BitWord *own = set_at(lookaheads->first_from, item);
        if (next == NO_SYMBOL) {
            nullable[item] = true;
        } else if (is_token(grammar, next)) {
            bitset_add(own, next);
        } else {
            set_assign(own, first_set(&sets, next), words);
            if (grammar->symbols[next].nullable)
                bitset_union(own, set_at(lookaheads->first_from, item + 1), words);
            nullable[item] = grammar->symbols[next].nullable && nullable[item + 1];
        }
    }
}

/* Gives the item's next nonterminal the tokens that follow it in the rule. Returns that one's
 * position if it inherits the item's own lookahead too, else -1. */
static int seed_closure(const ItemLookaheads *lookaheads, StateId state, ItemId item)
{
    const Grammar *grammar = lookaheads->automaton->grammar;
    const SymbolId next = grammar->items[item].next;
    if (next == NO_SYMBOL || is_token(grammar, next))
        return -1;
    const int position = closure_position(&lookaheads->automaton->states[state], next);
    bitset_union(set_at(lookaheads->closures[state], position),
                 set_at(lookaheads->first_from, item + 1), grammar->token_words);
    return lookaheads->nullable_from[item + 1] ? position : -1;
}

static void solve_closure(Arena *scratch, const ItemLookaheads *lookaheads, StateId id)
{
    const Grammar *grammar = lookaheads->automaton->grammar;
    const State *state = &lookaheads->automaton->states[id];
    Digraph inherits = digraph_new(scratch, state->goto_count);
    for (int k = 0; k < state->kernel_count; k++) {
        const int heir = seed_closure(lookaheads, id, state->kernel[k]);
        if (heir >= 0)
            bitset_union(set_at(lookaheads->closures[id], heir),
                         kernel_lookahead(lookaheads, id, k), grammar->token_words);
    }
    for (int g = 0; g < state->goto_count; g++) {
        const Symbol *symbol = &grammar->symbols[state->gotos[g].symbol];
        for (int r = 0; r < symbol->rule_count; r++) {
            const ItemId item = grammar->rules[symbol->rules[r]].first_item;
            const int heir = seed_closure(lookaheads, id, item);
            if (heir >= 0)
                digraph_add(&inherits, heir, g);
        }
    }
    digraph_solve(&inherits, lookaheads->closures[id]);
}

const ItemLookaheads *item_lookaheads(Arena *arena, const Automaton *automaton)
{
    if (automaton->type < LR_LALR)
        return NULL;
    ItemLookaheads *lookaheads = NEW(arena, ItemLookaheads);
    lookaheads->automaton = automaton;
    lookaheads->closures = NEW_ARRAY(arena, SetArray, automaton->state_count);
    find_item_tails(arena, lookaheads);
    for (StateId id = 0; id < automaton->state_count; id++) {
        Arena *scratch = arena_child(arena);
        lookaheads->closures[id] =
            set_array_new(arena, automaton->states[id].goto_count, automaton->grammar->token_words);
        solve_closure(scratch, lookaheads, id);
        arena_free(scratch);
    }
    return lookaheads;
}

const BitWord *kernel_lookahead(const ItemLookaheads *lookaheads, StateId state, int kernel_index)
{
    const Automaton *automaton = lookaheads->automaton;
    const ItemId item = automaton->states[state].kernel[kernel_index];
    /* Textbooks, which have no state after $end, give it to the start rule as its lookahead. */
    if (automaton->grammar->items[item].rule == 0)
        return set_at(lookaheads->first_from, 1);
    return automaton->states[state].kernel_lookaheads +
           (size_t)kernel_index * (size_t)automaton->grammar->token_words;
}

const BitWord *closure_lookahead(const ItemLookaheads *lookaheads, StateId state, SymbolId lhs)
{
    const int position = closure_position(&lookaheads->automaton->states[state], lhs);
    return set_at(lookaheads->closures[state], position);
}

const Reduction *settled_reductions(Arena *arena, const Automaton *automaton, StateId state)
{
    const State *in = &automaton->states[state];
    Reduction *settled = NEW_ARRAY(arena, Reduction, in->reduction_count);
    for (int r = 0; r < in->reduction_count; r++) {
        const RuleId rule = in->reductions[r].rule;
        BitWord *set = COPY_ARRAY(arena, BitWord, in->reductions[r].lookahead,
                                  automaton->grammar->token_words);
        for (int i = 0; i < in->resolution_count; i++) {
            if (in->resolutions[i].rule == rule && in->resolutions[i].outcome != ACTION_REDUCE)
                bitset_remove(set, in->resolutions[i].token);
        }
        settled[r] = (Reduction){rule, set};
    }
    return settled;
}

BitWord *reduction_tokens(Arena *arena, const Grammar *grammar, const Reduction *reductions,
                          int count)
{
    BitWord *tokens = bitset_new(arena, grammar->token_words);
    for (int r = 0; r < count; r++)
        bitset_union(tokens, reductions[r].lookahead, grammar->token_words);
    return tokens;
}
