/* A row says what a state does on each token. The unit-chains pass makes rows that see through
 * reductions like "A: B" with no action, for a known state underneath. */
#ifndef PICI_FLOW_ROWS_H
#define PICI_FLOW_ROWS_H

#include "flow/graph.h"

typedef int RowId;
enum { NO_ROW = -1 };

/* After `skipped` unit rules the parser is in `state`, and does this. */
typedef struct {
    int skipped;
    StateId state;
    Action action;
} Outcome;

typedef struct {
    StateId state;
    const Outcome *outcomes; /* By ascending token. The token `error` is not listed. */
    int count;
    Outcome otherwise;
    bool sees_through;
} Row;

/* Where a goto leads: past `skipped` unit rules that need no token, to `state`. */
typedef struct {
    int skipped;
    StateId state;
    RowId row; /* NO_ROW if the state acts without a token. */
    PAD_FOR_TCC
} Arrival;

typedef struct Rows Rows;

Rows *rows_create(Arena *arena, const Graph *graph, bool skip_unit_chains);
Row rows_get(const Rows *rows, RowId id);
RowId rows_of_state(Rows *rows, StateId id);
Arrival rows_after_goto(Rows *rows, StateId from, SymbolId nonterminal);
Outcome row_outcome(const Row *row, SymbolId token);

/* The tokens that any of the rows lists, ascending. */
IntVector rows_tokens(Arena *arena, const Rows *rows, const RowId *ids, int count);

/* Whether reducing by the rule leaves the stack's values as they are. */
bool rule_is_bare_unit(const Rule *rule);

#endif
