/* The subset construction: NFA -> DFA. */
#ifndef PICI_SCANNER_SUBSET_H
#define PICI_SCANNER_SUBSET_H

#include "base/limits.h"
#include "scanner/nfa.h"

typedef struct {
    const Nfa *nfa;
    const IntVector *entries; /* For each mode, the entry nodes of its rules, or NO_NFA_NODE. */
    int mode_count;
    int most_states;
} SubsetProblem;

/* The rules that match one text, the earliest first. */
typedef struct {
    const ScanRuleId *rules;
    int count;
} Tie;

typedef struct {
    Dfa dfa; /* Its `accept` numbers a tie, and not a rule. */
    VECTOR(Tie) ties;
    ScanRuleId busiest; /* Past the limit, the rule with the largest share of the last state. */
} Subsets;

/* The bounds that LIMIT_SCANNER_STATES puts on the two automata. */
int most_dfa_states(const Limits *limits);
int most_nfa_nodes(const Limits *limits);

/* False if the automaton, or the work of making it, passes the limit. */
bool subset_construct(Arena *arena, const SubsetProblem *problem, Subsets *result);

#endif
