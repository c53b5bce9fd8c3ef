/* Where the tokens that follow a goto come from, seen from inside its state. */
#ifndef PICI_LR_INFLOW_H
#define PICI_LR_INFLOW_H

#include "lr/lookaheads.h"

typedef struct {
    const BitWord *always; /* The tokens that follow it, however the state was reached. */
    const BitWord *kernel; /* The kernel items, by index, whose lookaheads follow it too. */
    int kernel_words;
} Inflow;

/* A cache, filled a state at a time. */
typedef struct {
    Arena *arena;
    const Lookaheads *lookaheads;
    SetArray always_after; /* By nonterminal, counted from $accept. */
    SetArray *by_state;
} Inflows;

Inflows inflows_new(Arena *arena, const Lookaheads *lookaheads);
Inflow goto_inflow(Inflows *inflows, StateId state, int goto_index);
/* Tokens that follow the item's nonterminal wherever it occurs, as operators do an expression. */
const BitWord *always_after_item(const Inflows *inflows, ItemId item);

#endif
