/* What precedence says about reducing by a rule when a token could be shifted. */
#ifndef PICI_LR_PRECEDENCE_H
#define PICI_LR_PRECEDENCE_H

#include "grammar/grammar.h"

typedef enum { PREFER_NEITHER, PREFER_SHIFT, PREFER_REDUCE, PREFER_ERROR } Preference;

static inline int rule_precedence(const Grammar *grammar, RuleId rule)
{
    const SymbolId symbol = grammar->rules[rule].precedence_symbol;
    return symbol == NO_SYMBOL ? 0 : grammar->symbols[symbol].precedence;
}

static inline Preference precedence_prefers(const Grammar *grammar, RuleId rule, SymbolId token)
{
    const int level = rule_precedence(grammar, rule);
    const Symbol *symbol = &grammar->symbols[token];
    if (level == 0 || symbol->precedence == 0)
        return PREFER_NEITHER;
    if (level != symbol->precedence)
        return level > symbol->precedence ? PREFER_REDUCE : PREFER_SHIFT;
    switch (symbol->associativity) {
    case ASSOC_LEFT:
        return PREFER_REDUCE;
    case ASSOC_RIGHT:
        return PREFER_SHIFT;
    case ASSOC_NONASSOC:
        return PREFER_ERROR;
    default:
        return PREFER_NEITHER;
    }
}

#endif
