/* How reports write symbols, rules, items and sets, and line them up. */
#ifndef PICI_LR_NOTATION_H
#define PICI_LR_NOTATION_H

#include "base/text.h"
#include "lr/automaton.h"

enum { NO_DOT = -1 };

int notation_width(const char *string);
/* The larger of `width` and the string's. */
int notation_widen(int width, const char *string);
/* The string, then spaces up to `width` columns. */
void notation_padded(Text *out, const char *string, int width);

/* " a • b", or " ε". Around a dot, a very long rule is cut short. */
void notation_right_side(Text *out, const Grammar *grammar, RuleId rule, int dot);
/* "A: a • b" */
void notation_rule(Text *out, const Grammar *grammar, RuleId rule, int dot);
/* The same after the rule's number, and with a bar if `previous` is the left side again. */
void notation_numbered_rule(Text *out, const Grammar *grammar, RuleId rule, int dot,
                            SymbolId previous);
void notation_tokens(Text *out, const Grammar *grammar, const BitWord *set, const char *separator);

static inline int item_dot(const Grammar *grammar, ItemId item)
{
    return item - grammar->rules[grammar->items[item].rule].first_item;
}

#endif
