/* Spreads what the actions need to the symbols that it comes from, so that nothing else is kept. */
#ifndef PICI_EXPAND_NEEDS_H
#define PICI_EXPAND_NEEDS_H

#include "expand/shapes.h"

/* Reports the values that are needed and cannot be had. */
void spread_needs(const Shapes *shapes);
/* The symbol whose value the rule hands on, or NULL. */
Occurrence *handed_symbol(const Shapes *shapes, const DraftRule *rule);
/* Whether the parser has to keep the symbol's record. */
bool keeps_record(const Valuation *valuation);

#endif
