/* FIRST and FOLLOW, as sets of grammar->token_words words. Symbol.nullable goes with them. */
#ifndef PICI_GRAMMAR_SETS_H
#define PICI_GRAMMAR_SETS_H

#include "base/digraph.h"
#include "grammar/grammar.h"

/* By symbol. The FIRST set of a token holds that token alone. */
typedef struct {
    SetArray first;
    SetArray follow;
} GrammarSets;

GrammarSets grammar_sets(Arena *arena, const Grammar *grammar);

static inline const BitWord *first_set(const GrammarSets *sets, SymbolId symbol)
{
    return set_at(sets->first, symbol);
}

static inline const BitWord *follow_set(const GrammarSets *sets, SymbolId symbol)
{
    return set_at(sets->follow, symbol);
}

#endif
