/* What the parts of lowering share. states.c makes states, gotos.c what follows a rule, and lower.c
 * gives both their work. */
#ifndef PICI_FLOW_LOWERING_H
#define PICI_FLOW_LOWERING_H

#include "flow/options.h"
#include "flow/stores.h"

/* A jump that stands for a state's switch, or else a nonterminal's goto, until its turn comes. */
typedef struct {
    NodeId jump;
    StateId state;
    SymbolId nonterminal;
} Pending;

typedef struct {
    Graph *graph;
    Arena *arena;
    const FlowOptions *options;
    const Automaton *automaton;
    const IntVector *sources; /* By nonterminal: the states that have a goto on it. */
    Stores stores;
    NodeId *entry_to;   /* By state. */
    NodeId *shift_into; /* By state. */
    NodeId *reduction;  /* By rule. */
    NodeId *goto_on;    /* By nonterminal. */
    VECTOR(Pending) pending;
} Lowering;

/* Whether reducing by the rule needs no code, but for its location. */
bool lower_skips_rule(const Lowering *lowering, RuleId id);
NodeId lower_skip(Lowering *lowering, int count, NodeId next);
NodeId lower_state(Lowering *lowering, StateId id);
NodeId lower_switch(Lowering *lowering, StateId id);
NodeId lower_goto(Lowering *lowering, SymbolId nonterminal);

#endif
