/* Guesses which states of a DFA ordinary text visits most. Only speed depends on it. */
#ifndef PICI_SCANNER_HEAT_H
#define PICI_SCANNER_HEAT_H

#include "scanner/dfa.h"

/* The same automaton, with its states after DFA_DEAD numbered from the likeliest down. */
Dfa dfa_by_heat(Arena *arena, const Dfa *dfa);

#endif
