/* The always_follows and follow_kernel_items of Denny and Malloy. Both spread along the same edges,
 * so each goto has one set that holds first its tokens and then its kernel items. */
#include "lr/inflow.h"

Inflows inflows_new(Arena *arena, const Lookaheads *lookaheads)
{
    return (Inflows){arena, lookaheads,
                     NEW_ARRAY(arena, SetArray, lookaheads->machine->state_count)};
}

static SetArray solve_inflows(Arena *arena, const Lookaheads *lookaheads, const MachineState *state)
{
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
            if (slot < state->kernel_count)
                bitset_add(set_at(sets, g) + grammar->token_words, slot);
            else
                digraph_add(&graph, g, slot - state->kernel_count);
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
        *sets = solve_inflows(inflows->arena, inflows->lookaheads, &machine->states[state]);
    const int token_words = machine->grammar->token_words;
    const BitWord *set = set_at(*sets, goto_index);
    return (Inflow){set, set + token_words, sets->words - token_words};
}
