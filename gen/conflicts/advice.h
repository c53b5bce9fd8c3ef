/* What to do about a conflict. */
#ifndef PICI_CONFLICTS_ADVICE_H
#define PICI_CONFLICTS_ADVICE_H

#include "conflicts/style.h"
#include "counterexample/counterexample.h"

/* A change to the grammar that settles a shift/reduce conflict by precedence. */
typedef struct {
    const char *declarations;
    const char *rule_prec; /* The token to name in a %prec on the rule, or NULL. */
    enum { PLACE_ANYWHERE, PLACE_BEFORE, PLACE_AFTER, PLACE_INSTEAD } place;
    SymbolId anchor; /* The token whose declaration `place` refers to. */
} PrecedenceFix;

PrecedenceFix precedence_fix(Arena *arena, const ItemGraph *graph, ConflictSite site,
                             ActionKind wanted);

/* Whether the rule ends in an operand that the token could also take as an operator. */
bool is_operator_conflict(const ItemGraph *graph, ConflictSite site);

void write_conflict_advice(const ConflictPage *page, const ItemGraph *graph, ConflictSite site,
                           const Counterexample *example);

#endif
