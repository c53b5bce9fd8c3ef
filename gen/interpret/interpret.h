/* --interpret: parses sentences of token names, one a line, and shows each step. */
#ifndef PICI_INTERPRET_INTERPRET_H
#define PICI_INTERPRET_INTERPRET_H

#include "lr/automaton.h"

#include <stdio.h>

typedef struct {
    FILE *input;
    FILE *output;
    bool correct; /* --correct: print the nearest sentence of the language instead. */
    const Limits *limits;
} InterpretOptions;

/* Whether every sentence was accepted, or corrected, and all output written. */
bool interpret(Arena *arena, const Automaton *automaton, const InterpretOptions *options,
               Diagnostics *diag);

#endif
