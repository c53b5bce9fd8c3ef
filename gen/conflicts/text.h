/* An explanation as whole lines, indented by two, for a font of fixed width. */
#ifndef PICI_CONFLICTS_TEXT_H
#define PICI_CONFLICTS_TEXT_H

#include "conflicts/explanation.h"
#include "conflicts/style.h"

void write_explanation(Text *out, ConflictExplainer *explainer, ConflictStyle style,
                       ConflictSite site);
/* Three lines: the title with the cause, and an example of each action. */
void sketch_conflict(Text *out, ConflictExplainer *explainer, ConflictStyle style,
                     ConflictSite site, const char *title);

#endif
