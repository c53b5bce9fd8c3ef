/* The always_follows and follow_kernel_items of Denny and Malloy. Both spread along the same edges,
 * so each goto has one set that holds first its tokens and then its kernel items. */
#include "lr/inflow.h"

static SetArray find_always_after(Arena *arena, const Lookaheads *lookaheads)
{
    const Machine *machine = lookaheads->machine;
    const Grammar *grammar = machine->grammar;
    const int count = grammar->symbol_count - grammar->token_count;
    const SetArray sets = set_array_new(arena, count, grammar->token_words);
    bool *is_seen = NEW_ARRAY(arena, bool, count);
    for (StateId id = 1; id < machine->state_count; id++) {
        const int owner = machine->states[id].symbol - grammar->token_count;
        if (owner < 0)
            continue;
        if (!is_seen[owner])
            set_assign(set_at(sets, owner), set_at(lookaheads->reads, id), sets.words);
        is_seen[owner] = true;
        set_restrict(set_at(sets, owner), set_at(lookaheads->reads, id), sets.words);
    }
    return sets;
}

Inflows inflows_new(Arena *arena, const Lookaheads *lookaheads)
{
    return (Inflows){arena, lookaheads, find_always_after(arena, lookaheads),
                     NEW_ARRAY(arena, SetArray, lookaheads->machine->state_count)};
}

const BitWord *always_after_item(const Inflows *inflows, ItemId item)
{
    const Grammar *grammar = inflows->lookaheads->machine->grammar;
    return set_at(inflows->always_after, item_lhs(grammar, item) - grammar->token_count);
}

static SetArray solve_inflows(const Inflows *inflows, const MachineState *state)
{
    Arena *arena = inflows->arena;
    const Lookaheads *lookaheads = inflows->lookaheads;
    const Grammar *grammar = lookaheads->machine->grammar;
    const int goto_count = machine_goto_count(state);
    const SetArray sets =
        set_array_new(arena, goto_count, grammar->token_words + bitset_words(state->kernel_count));
    Digraph graph = digraph_new(arena, goto_count);
    for (int g = 0; g < goto_count; g++) {
        const StateId target = machine_gotos(state)[g].target;
        const MachineState *after = &lookaheads->machine->states[target];
        set_assign(set_at(sets, g), set_at(lookaheads->reads, target), grammar->token_words);
        for (int k = 0; k < after->kernel_count; k++) {
            if (!lookaheads->rest_is_nullable[after->kernel[k]])
                continue;
            const int slot = item_slot(grammar, state, after->kernel[k] - 1);
            if (slot >= state->kernel_count) {
                digraph_add(&graph, g, slot - state->kernel_count);
                continue;
            }
            bitset_add(set_at(sets, g) + grammar->token_words, slot);
            bitset_union(set_at(sets, g), always_after_item(inflows, after->kernel[k]),
                         grammar->token_words);
        }
    }
    digraph_solve(&graph, sets);
    return sets;
}

Inflow goto_inflow(Inflows *inflows, StateId state, int goto_index)
{
    const Machine *machine = inflows->lookaheads->machine;
    SetArray *sets = &inflows->by_state[state];
    if (sets->bits == NULL)
        *sets = solve_inflows(inflows, &machine->states[state]);
    const int token_words = machine->grammar->token_words;
    const BitWord *set = set_at(*sets, goto_index);
    return (Inflow){set, set + token_words, sets->words - token_words};
}
