/* For each LALR state, the conflicts further on whose outcome depends on how it was reached. */
#ifndef PICI_LR_ANNOTATIONS_H
#define PICI_LR_ANNOTATIONS_H

#include "lr/inflow.h"

enum { ALWAYS_CONTRIBUTES = -1 };

/* The rule takes part in the conflict if this kernel item has the token among its lookaheads. */
typedef struct {
    RuleId rule;
    int kernel_index; /* Or ALWAYS_CONTRIBUTES. */
} Contribution;

typedef struct {
    StateId state;
    SymbolId token;
    int against_shift; /* A truth value, but annotations are hashed and so must have no padding. */
    int against_fallback; /* Likewise: without any rule, the token falls back. */
    int contribution_count;
    Contribution contributions[]; /* By ascending rule, then kernel index. */
} Annotation;

typedef VECTOR(const Annotation *) AnnotationList;

typedef struct {
    const AnnotationList *by_state;
    int count;
    bool is_complete; /* False if there were more than the most allowed. */
} Annotations;

/* Whether a keyword of %fallback is viable counts as a conflict, and may be the only kind. */
Annotations annotate_states(Arena *arena, Inflows *inflows, bool only_fallbacks, int most);

/* The rule that wins a conflict, or one of these. */
typedef int Outcome;
enum { OUTCOME_NONE = -1, OUTCOME_SHIFT = -2, OUTCOME_ERROR = -3, OUTCOME_FALLBACK = -4 };

/* How the conflict ends if the state's kernel items have these lookaheads. */
Outcome annotation_outcome(const Grammar *grammar, const Annotation *annotation, SetArray kernel);

#endif
