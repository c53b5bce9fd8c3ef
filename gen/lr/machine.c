#include "lr/machine.h"

int machine_goto_index(const MachineState *state, SymbolId nonterminal)
{
    return find_transition(machine_gotos(state), machine_goto_count(state), nonterminal);
}

StateId *machine_number_reachable(Arena *arena, const Machine *machine, const BitWord *const *cut)
{
    StateId *numbers = arena_ints(arena, machine->state_count, NO_STATE);
    StateId *pending = NEW_ARRAY(arena, StateId, machine->state_count);
    int pending_count = 1;
    numbers[0] = 0;
    while (pending_count > 0) {
        const StateId from = pending[--pending_count];
        const MachineState *state = &machine->states[from];
        const BitWord *lost = cut == NULL ? NULL : cut[from];
        for (int i = 0; i < state->transition_count; i++) {
            const Transition move = state->transitions[i];
            if (numbers[move.target] != NO_STATE ||
                (lost != NULL && i < state->shift_count && bitset_has(lost, move.symbol)))
                continue;
            numbers[move.target] = 0;
            pending[pending_count++] = move.target;
        }
    }
    for (StateId state = 0, next = 0; state < machine->state_count; state++)
        if (numbers[state] != NO_STATE)
            numbers[state] = next++;
    return numbers;
}
