/* Gives symbols and token codes the numbers that Bison gives them. */
#ifndef PICI_GRAMMAR_NUMBERING_H
#define PICI_GRAMMAR_NUMBERING_H

#include "grammar/draft.h"

/* The tokens, $accept, and the other nonterminals. Sets each id, and grammar->token_count. */
DraftSymbolList number_symbols(Draft *draft);
void assign_token_codes(Draft *draft, const DraftSymbolList *symbols);

#endif
