/* The automaton as searches for counterexamples walk it: backwards, and item by item. Shifts that
 * lost to precedence are left out, so that the parser can really build every prefix. */
#ifndef PICI_COUNTEREXAMPLE_GRAPH_H
#define PICI_COUNTEREXAMPLE_GRAPH_H

#include "grammar/sets.h"
#include "lr/notation.h"

enum { NO_ITEM = -1 };

/* The two actions of a conflict: the shift or earlier reduction, and the reduction it beats. */
typedef enum { SIDE_WINNER, SIDE_LOSER, SIDE_COUNT } Side;

typedef struct {
    StateId state;
    Conflict conflict;
} ConflictSite;

typedef struct {
    const Automaton *automaton;
    const Grammar *grammar;
    GrammarSets sets;
    /* By state, in order of distance from state 0. Empty for it, and for those it cannot reach. */
    const IntVector *predecessors;
    const int *distance; /* From state 0, or -1. */
} ItemGraph;

const ItemGraph *item_graph_new(Arena *arena, const Automaton *automaton);

/* The state after a symbol, whether or not the parser would shift it; else NO_STATE. */
StateId item_graph_move(const ItemGraph *graph, StateId state, SymbolId symbol);

/* Items of one state that have the same symbol after the dot. */
typedef struct {
    const ItemId *advanced; /* Each with the dot moved over that symbol. */
    const BitWord *lookaheads;
    int count;
} ItemUsers;

ItemUsers item_graph_users(const ItemGraph *graph, StateId state, SymbolId symbol);

typedef enum { STARTS_NEVER, STARTS_IF_FOLLOWED, STARTS_WITH_TOKEN } Start;

/* Whether the symbols can derive a string that starts with the token, or else the empty one. */
Start symbols_start(const ItemGraph *graph, const SymbolId *symbols, int count, SymbolId token);

typedef struct {
    const SymbolId *symbols;
    int count;
} SymbolRun;

/* The symbols after an item's dot. */
SymbolRun item_rest(const Grammar *grammar, ItemId item);

/* The item that a side acts on; for a shift, the first of those that shift the token. */
ItemId conflict_item(const ItemGraph *graph, ConflictSite site, Side side);

#endif
