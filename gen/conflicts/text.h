/* A conflict explained in words and pictures: its cause, an example with both derivations, and what
 * to do. The text is whole lines, indented by two, for a font of fixed width. */
#ifndef PICI_CONFLICTS_TEXT_H
#define PICI_CONFLICTS_TEXT_H

#include "conflicts/style.h"
#include "counterexample/graph.h"

typedef struct ConflictExplainer ConflictExplainer;

/* All its explanations share one budget of steps. As that runs low, the searches get shorter. */
ConflictExplainer *conflict_explainer_new(Arena *arena, const Automaton *automaton,
                                          ConflictStyle style);
const ItemGraph *conflict_explainer_graph(const ConflictExplainer *explainer);

void explain_conflict(Text *out, ConflictExplainer *explainer, StateId state,
                      const Conflict *conflict);
/* Three lines: the title with the cause, and an example of each action. */
void sketch_conflict(Text *out, ConflictExplainer *explainer, StateId state,
                     const Conflict *conflict, const char *title);

#endif
