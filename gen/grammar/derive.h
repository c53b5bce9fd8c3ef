/* What the symbols of a set of rules can derive. Each answer takes time linear in the rules. */
#ifndef PICI_GRAMMAR_DERIVE_H
#define PICI_GRAMMAR_DERIVE_H

#include "grammar/grammar.h"

typedef struct {
    const Rule *rules;
    int rule_count;
    int token_count;
    int symbol_count;
} RuleSet;

/* Each is an array with an entry for every symbol. */
bool *find_nullable(Arena *arena, const RuleSet *set);
/* The symbols that derive a string of tokens. */
bool *find_productive(Arena *arena, const RuleSet *set);
/* The symbols that take part in deriving a string of tokens from the first nonterminal. */
bool *find_useful(Arena *arena, const RuleSet *set, const bool *productive);

/* Whether the flags of all the symbols on the rule's right side are set. */
bool rule_is_within(const Rule *rule, const bool *flags);

#endif
