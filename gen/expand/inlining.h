/* Replaces each use of an %inline rule by its alternatives. */
#ifndef PICI_EXPAND_INLINING_H
#define PICI_EXPAND_INLINING_H

#include "grammar/draft.h"

/* After all checks, since it leaves rules that the user has not written. */
void inline_rules(Draft *draft);

#endif
