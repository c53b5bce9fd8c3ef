/* The least precedence that settles the shift/reduce conflicts of a rule in a chosen way. */
#ifndef PICI_ADVICE_PRECEDENCE_H
#define PICI_ADVICE_PRECEDENCE_H

#include "advice/change.h"
#include "counterexample/graph.h"

/* Not yet tried. `on_all_tokens` also takes in the rule's conflicts on other tokens. */
Change precedence_for(Arena *arena, const ItemGraph *graph, ConflictSite site, ActionKind wanted,
                      bool on_all_tokens);

#endif
