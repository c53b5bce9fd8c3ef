/* Examples of a conflict: two derivations that put the same symbols on the stack, see the same
 * token next, and then call for different actions. All searches are bounded by steps. */
#ifndef PICI_COUNTEREXAMPLE_COUNTEREXAMPLE_H
#define PICI_COUNTEREXAMPLE_COUNTEREXAMPLE_H

#include "counterexample/tree.h"

typedef enum {
    CAUSE_GRAMMAR,     /* Canonical LR(1) has this conflict too. */
    CAUSE_MERGING,     /* The token follows both reductions, but never after the same prefix. */
    CAUSE_NO_CONTEXT,  /* It never follows one of them here; the lookahead set is too wide. */
    CAUSE_UNREACHABLE, /* Precedence has cut the state off. */
    CAUSE_UNKNOWN      /* The steps ran out. */
} ConflictCause;

typedef enum { AMBIGUITY_FOUND, AMBIGUITY_EXCLUDED, AMBIGUITY_UNKNOWN } Ambiguity;

typedef struct {
    ConflictCause cause;
    Ambiguity ambiguity;
    /* By side. With CAUSE_GRAMMAR both have one root symbol and one prefix, and with
     * AMBIGUITY_FOUND the same leaves, which may end just before the token. A tree is NULL where
     * that action has no example. */
    const Derivation *trees[SIDE_COUNT];
    /* The same trees, continued up to $accept. */
    const Derivation *whole[SIDE_COUNT];
    /* With CAUSE_NO_CONTEXT: the token cannot follow this side's reduction in the conflict's state.
     * Its tree, if any, shows a state in which it can. */
    bool is_out_of_place[SIDE_COUNT];
} Counterexample;

/* Both take the steps that they use from `*steps`. */
ConflictCause find_conflict_cause(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                  int *steps);
Counterexample find_counterexample(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                   int *steps);

/* For how many symbols after their dots two sentences agree. */
int symbols_in_common(const FlatTree *first, const FlatTree *second);

#endif
