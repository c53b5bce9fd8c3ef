/* The variable scanner.include-depth. */
#ifndef PICI_GRAMMAR_INCLUDE_DEPTH_H
#define PICI_GRAMMAR_INCLUDE_DEPTH_H

#include "grammar/grammar.h"
#include "grammar/variables.h"

/* Sets settings.include_depth, and refuses what takes the input for one text. */
void apply_include_depth(const Variables *variables, Grammar *grammar);

#endif
