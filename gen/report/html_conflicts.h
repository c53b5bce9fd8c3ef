/* The explanations of a state's conflicts, as data for the page to draw. */
#ifndef PICI_REPORT_HTML_CONFLICTS_H
#define PICI_REPORT_HTML_CONFLICTS_H

#include "conflicts/explanation.h"

/* An array with an element for each conflict; null where an earlier one has the same two actions.
 * `explainer` may be NULL if there is none. */
void page_explanations(Text *out, ConflictExplainer *explainer, const Automaton *automaton,
                       StateId state);

#endif
