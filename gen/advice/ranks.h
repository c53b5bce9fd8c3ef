/* How tightly operators bind in most languages, going by their text or their name. */
#ifndef PICI_ADVICE_RANKS_H
#define PICI_ADVICE_RANKS_H

#include "grammar/grammar.h"

typedef enum {
    RANK_NONE,
    RANK_OPEN, /* A form such as LET ... IN e, which reaches as far to the right as it can. */
    RANK_SEQUENCE,
    RANK_COMMA,
    RANK_ASSIGNMENT,
    RANK_CHOICE,
    RANK_ARROW,
    RANK_OR,
    RANK_AND,
    RANK_BIT_OR,
    RANK_BIT_XOR,
    RANK_BIT_AND,
    RANK_EQUALITY,
    RANK_ORDER,
    RANK_UNKNOWN,
    RANK_SHIFT,
    RANK_SUM,
    RANK_PRODUCT,
    RANK_PREFIX,
    RANK_POWER,
    RANK_POSTFIX,
    RANK_APPLICATION
} Rank;

/* Sets the rank of each token that is flagged as an infix operator. */
void rank_infix_operators(const Grammar *grammar, const bool *is_infix, Rank *ranks);
/* Whether a prefix takes a whole expression, as `return` does. */
bool is_open_prefix(const Symbol *token);
Associativity rank_associativity(Rank rank);

#endif
