/* The subset construction: NFA -> DFA. */
#ifndef PICI_SCANNER_SUBSET_H
#define PICI_SCANNER_SUBSET_H

#include "scanner/nfa.h"
#include "scanner/scanner.h"

typedef struct {
    const Nfa *nfa;
    const ScanRule *rules;
    int rule_count;
    const IntVector *entries; /* For each mode, the entry nodes of its rules. */
    int mode_count;
    int most_states;
} SubsetProblem;

typedef struct {
    Dfa dfa;
    /* The caller's array. Each rule that matches any text gets a rule that wins such a text: the
     * rule itself, if it ever does. */
    ScanRuleId *beaten_by;
    /* For each literal, the pattern that is next in line for all its texts, or NO_SCAN_RULE. */
    ScanRuleId *hosts;
    ScanRuleId busiest; /* Past the limit, the rule with the largest share of the last state. */
} SubsetResult;

/* False if the automaton, or the work of making it, passes the limit. */
bool subset_construct(Arena *arena, const SubsetProblem *problem, SubsetResult *result);

#endif
