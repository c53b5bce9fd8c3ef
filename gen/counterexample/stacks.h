/* Sets of states that one string of symbols leads from to the conflict. Searching backwards with
 * these, instead of with single states, leaves no choice in a step back. */
#ifndef PICI_COUNTEREXAMPLE_STACKS_H
#define PICI_COUNTEREXAMPLE_STACKS_H

#include "base/interner.h"
#include "counterexample/graph.h"

typedef int StateSetId;

/* An item that uses a nonterminal, and those states of a set that have it. */
typedef struct {
    ItemId item;
    StateSetId states;
} SetUser;

typedef VECTOR(SetUser) SetUserList;

typedef struct {
    Arena *arena;
    const ItemGraph *graph;
    int *steps; /* Pays for the work. */
    Interner sets;
    IntVector before;   /* By set: the set of its predecessors, or -1 until that is needed. */
    Interner questions; /* A set and a nonterminal. */
    VECTOR(SetUserList) answers;
    IntVector members;
} StateSets;

StateSets state_sets_new(Arena *arena, const ItemGraph *graph, int *steps);
StateSetId state_set_of(StateSets *sets, StateId state);
StateSetId state_set_before(StateSets *sets, StateSetId set);
SetUserList state_set_users(StateSets *sets, StateSetId set, SymbolId nonterminal);
/* The member that is closest to state 0. */
StateId state_set_nearest(const StateSets *sets, StateSetId set);

#endif
