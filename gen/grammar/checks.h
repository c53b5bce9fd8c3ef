/* The checks that need the whole grammar, in the order in which they must run. */
#ifndef PICI_GRAMMAR_CHECKS_H
#define PICI_GRAMMAR_CHECKS_H

#include "grammar/draft.h"

/* Undefined symbols, dangling aliases and the start symbol. */
void check_symbols(Draft *draft);
/* Gives each symbol the %destructor and %printer of its tag. Generated ones have to wait. */
void assign_hooks(Draft *draft);
void assign_symbol_hooks(Draft *draft, DraftSymbol *symbol);
/* Warns of those that no symbol got. */
void check_tag_hooks(const Draft *draft);
/* Default actions, %empty, %prec, and values that are dropped. */
void check_rules(Draft *draft);

#endif
