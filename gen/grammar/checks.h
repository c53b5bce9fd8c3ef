/* The checks that need the whole grammar, in the order in which they must run. */
#ifndef PICI_GRAMMAR_CHECKS_H
#define PICI_GRAMMAR_CHECKS_H

#include "grammar/draft.h"

/* Undefined symbols, dangling aliases and the start symbol. */
void check_symbols(Draft *draft);
/* Gives each symbol the %destructor and %printer of its tag, and warns of those left over. */
void assign_hooks(Draft *draft);
/* Default actions, %empty, %prec, and values that are dropped. */
void check_rules(Draft *draft);

#endif
