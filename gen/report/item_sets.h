/* What a state stands for: its items with their closure and lookaheads, and the reductions that
 * compete for each token. */
#ifndef PICI_REPORT_ITEM_SETS_H
#define PICI_REPORT_ITEM_SETS_H

#include "lr/automaton.h"

typedef struct ItemLookaheads ItemLookaheads;

/* The kernel, with the closure on request, in ascending order. */
IntVector state_items(Arena *arena, const Automaton *automaton, StateId state, bool closure);

/* NULL for LR(0) and SLR, whose items have none. */
const ItemLookaheads *item_lookaheads(Arena *arena, const Automaton *automaton);
const BitWord *kernel_lookahead(const ItemLookaheads *lookaheads, StateId state, int kernel_index);
/* The lookahead that all closure items of one nonterminal share. */
const BitWord *closure_lookahead(const ItemLookaheads *lookaheads, StateId state, SymbolId lhs);

/* The state's reductions, without the tokens that precedence took from them. */
const Reduction *settled_reductions(Arena *arena, const Automaton *automaton, StateId state);
/* The tokens that any of `reductions` looks for. */
BitWord *reduction_tokens(Arena *arena, const Grammar *grammar, const Reduction *reductions,
                          int count);

#endif
