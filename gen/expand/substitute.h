/* Written rules -> the draft's rules, with a nonterminal in place of each short form. */
#ifndef PICI_EXPAND_SUBSTITUTE_H
#define PICI_EXPAND_SUBSTITUTE_H

#include "expand/written.h"

/* The user's own rules come first, in order. */
void substitute_forms(Draft *draft, const WrittenRules *written);

#endif
