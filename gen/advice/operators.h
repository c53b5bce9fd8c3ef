/* Precedence for all the operators of one kind of expression at once. */
#ifndef PICI_ADVICE_OPERATORS_H
#define PICI_ADVICE_OPERATORS_H

#include "advice/change.h"
#include "counterexample/graph.h"

/* Whether the rule ends in an operand that the token could also take as an operator. */
bool is_operator_conflict(const ItemGraph *graph, ConflictSite site);

typedef struct {
    Change change;              /* Not yet tried. */
    VECTOR(Conflict) conflicts; /* Those that it is meant to settle. */
    /* There is just one infix operator, whose associativity is the only question. */
    bool is_one_operator;
} OperatorTable;

/* For the conflicts of the rules that both end in `operand` and are one. */
OperatorTable operator_table(Arena *arena, const ItemGraph *graph, SymbolId operand);

#endif
