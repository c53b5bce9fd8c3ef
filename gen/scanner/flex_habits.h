/* Hints for C code that is written as if flex made the scanner, and so would not compile. */
#ifndef PICI_SCANNER_FLEX_HABITS_H
#define PICI_SCANNER_FLEX_HABITS_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

void hint_at_flex_habits(Arena *scratch, const Grammar *grammar, Diagnostics *diag);

#endif
