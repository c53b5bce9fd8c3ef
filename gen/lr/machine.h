/* The states and transitions of an automaton, before lookaheads decide its actions. */
#ifndef PICI_LR_MACHINE_H
#define PICI_LR_MACHINE_H

#include "lr/automaton.h"

typedef struct {
    SymbolId symbol;
    const ItemId *kernel; /* Ascending. */
    int kernel_count;
    const Transition *transitions; /* By ascending symbol, so the shifts come first. */
    int transition_count;
    int shift_count;
    const RuleId *reductions; /* Ascending. */
    int reduction_count;
} MachineState;

typedef struct {
    const Grammar *grammar;
    const MachineState *states;
    int state_count;
} Machine;

/* The LR(0) machine, or NULL if it has more than `most_states`. */
const Machine *lr0_machine(Arena *arena, const Grammar *grammar, int most_states);

static inline int machine_goto_count(const MachineState *state)
{
    return state->transition_count - state->shift_count;
}

static inline const Transition *machine_gotos(const MachineState *state)
{
    return state->transitions + state->shift_count;
}

/* The place of a nonterminal among the state's gotos, or -1. */
int machine_goto_index(const MachineState *state, SymbolId nonterminal);

/* For each state, its number among those that state 0 reaches, or NO_STATE. The search leaves out
 * the shifts of the tokens in `cut[state]`; `cut` and any of its sets may be NULL. */
StateId *machine_number_reachable(Arena *arena, const Machine *machine, const BitWord *const *cut);

#endif
