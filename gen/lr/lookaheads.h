/* The tokens that can follow each item of a machine. */
#ifndef PICI_LR_LOOKAHEADS_H
#define PICI_LR_LOOKAHEADS_H

#include "base/digraph.h"
#include "lr/machine.h"

/* A state has one set for each kernel item, and then one for each goto, which all the closure
 * items of that nonterminal share. An index among these is a "slot" of the state. */
typedef struct {
    const Machine *machine;
    const int *first_slot; /* By state. */
    SetArray sets;
    SetArray reads; /* By state: what it can shift, at once or after empty reductions. */
    const bool *rest_is_nullable; /* By item: whether all that follows the dot can vanish. */
} Lookaheads;

/* What the machine's paths allow, which is LALR(1) on the LR(0) machine and LR(1) on the canonical
 * one. LR_SLR widens that to FOLLOW sets, and LR_LR0 to every token. */
const Lookaheads *lookaheads_compute(Arena *arena, const Machine *machine, LrType type);

/* The slot of an item in the state's closure. */
int item_slot(const Grammar *grammar, const MachineState *state, ItemId item);

static inline BitWord *slot_lookahead(const Lookaheads *lookaheads, StateId state, int slot)
{
    return set_at(lookaheads->sets, lookaheads->first_slot[state] + slot);
}

const BitWord *reduction_lookahead(const Lookaheads *lookaheads, StateId state, RuleId rule);

#endif
