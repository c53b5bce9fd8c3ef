/* Written rules -> the checked grammar, in which no short form is left. */
#ifndef PICI_EXPAND_EXPAND_H
#define PICI_EXPAND_EXPAND_H

#include "expand/written.h"

/* NULL if there were errors. */
const Grammar *expand_grammar(Draft *draft, const WrittenRules *written);

#endif
