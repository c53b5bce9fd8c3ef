/* What the parts of lowering share. states.c makes states, gotos.c what follows a rule, and lower.c
 * gives both their work. */
#ifndef PICI_FLOW_LOWERING_H
#define PICI_FLOW_LOWERING_H

#include "flow/options.h"
#include "flow/rows.h"
#include "flow/stores.h"

/* A jump that stands for a row's switch or a nonterminal's goto until its turn comes. */
typedef struct {
    NodeId jump;
    RowId row;
    SymbolId nonterminal;
} Pending;

typedef struct {
    Graph *graph;
    Arena *arena;
    const FlowOptions *options;
    const Automaton *automaton;
    const IntVector *sources; /* By nonterminal: the states that have a goto on it. */
    Stores stores;
    bool skips_unit_rules;
    Rows *rows;
    NodeId *shift_into; /* By state. */
    NodeId *reduction;  /* By rule. */
    NodeId *goto_on;    /* By nonterminal. */
    IntVector switch_of_row;
    VECTOR(Pending) pending;
    IntVector *long_columns; /* By token. */
    int column_work;
} Lowering;

NodeId lower_store(Lowering *lowering, StateId state, NodeId next);
NodeId lower_skip(Lowering *lowering, int count, NodeId next);
/* The code of an outcome, when the top slot holds `stored`. */
NodeId lower_outcome(Lowering *lowering, Outcome outcome, StateId stored);
NodeId lower_arrival(Lowering *lowering, Arrival arrival);
NodeId lower_state(Lowering *lowering, StateId state);
NodeId lower_row(Lowering *lowering, RowId id);
NodeId lower_token_switch(Lowering *lowering, Node node);
NodeId lower_goto(Lowering *lowering, SymbolId nonterminal);

#endif
