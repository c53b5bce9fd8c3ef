/* What there is to say of a conflict: its cause, an example with both derivations, and what to do.
 * The terminal and the HTML page each lay it out in their own way. */
#ifndef PICI_CONFLICTS_EXPLANATION_H
#define PICI_CONFLICTS_EXPLANATION_H

#include "advice/advice.h"

typedef struct {
    const char *cause;
    Counterexample example;
    const char *headings[SIDE_COUNT];
    const char *input_heading; /* NULL if no whole input was found. */
    IntVector input;
    Advice advice;
} Explanation;

typedef struct ConflictExplainer ConflictExplainer;

/* All its explanations share one budget of steps. As that runs low, the searches get shorter. */
ConflictExplainer *conflict_explainer_new(Arena *arena, const Automaton *automaton,
                                          const Limits *limits, bool thorough);
const ItemGraph *conflict_explainer_graph(const ConflictExplainer *explainer);

Explanation explain_conflict(Arena *arena, ConflictExplainer *explainer, ConflictSite site);
Counterexample conflict_example(Arena *arena, ConflictExplainer *explainer, ConflictSite site);

#endif
