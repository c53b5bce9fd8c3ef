/* Replaces symbols by their alternatives: %inline rules, and the forms that have to be part of a
 * rule for its precedence to work or for a conflict not to arise. */
#ifndef PICI_EXPAND_INLINING_H
#define PICI_EXPAND_INLINING_H

#include "grammar/draft.h"

/* Sets is_inlined on the rule's symbols. */
void mark_inlined(const Draft *draft, DraftRule *rule);
/* After all checks, since it leaves rules that the user has not written. */
void inline_rules(Draft *draft);

#endif
