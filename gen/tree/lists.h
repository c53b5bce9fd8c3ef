/* Recognises the lists that a grammar spells out with recursive rules. */
#ifndef PICI_TREE_LISTS_H
#define PICI_TREE_LISTS_H

#include "grammar/grammar.h"

/* By symbol: a comma, a semicolon or a newline, or a nonterminal that stands for such alone. */
const bool *find_separators(Arena *arena, const Grammar *grammar);
/* Whether the nonterminal only repeats its items, perhaps with separators between them. */
bool is_written_list(const Grammar *grammar, const bool *separators, SymbolId symbol);

#endif
