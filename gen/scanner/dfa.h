/* Deterministic automata over bytes, with one start state for each mode. */
#ifndef PICI_SCANNER_DFA_H
#define PICI_SCANNER_DFA_H

#include "base/arena.h"

typedef int DfaStateId;
/* An index into Scanner.rules. */
typedef int ScanRuleId;

enum { BYTE_VALUES = 256, DFA_DEAD = 0, NO_SCAN_RULE = -1 };

/* State DFA_DEAD accepts nothing and leads only to itself. */
typedef struct {
    int class_of[BYTE_VALUES]; /* Bytes of one class are alike in every state. */
    int class_count;
    int state_count;
    const DfaStateId *next;   /* A row of `class_count` targets for each state. */
    const ScanRuleId *accept; /* For each state, the rule that wins there, or NO_SCAN_RULE. */
    const DfaStateId *starts;
    int mode_count;
} Dfa;

static inline DfaStateId dfa_next_of_class(const Dfa *dfa, DfaStateId state, int byte_class)
{
    return dfa->next[(size_t)state * (size_t)dfa->class_count + (size_t)byte_class];
}

static inline DfaStateId dfa_next(const Dfa *dfa, DfaStateId state, int byte)
{
    return dfa_next_of_class(dfa, state, dfa->class_of[byte]);
}

/* The automaton of the `kept` states, in that order. `number` gives each old state's new one. */
Dfa dfa_renumber(Arena *arena, const Dfa *dfa, const DfaStateId *kept, int count,
                 const DfaStateId *number);
/* The least equivalent automaton. States keep the order of their first members. */
Dfa dfa_minimise(Arena *arena, const Dfa *dfa);

#endif
