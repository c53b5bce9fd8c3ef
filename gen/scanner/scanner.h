/* The built-in scanner: a grammar's literals and patterns -> a minimal DFA. */
#ifndef PICI_SCANNER_SCANNER_H
#define PICI_SCANNER_SCANNER_H

#include "base/limits.h"
#include "scanner/rules.h"

/* NULL if the grammar has no pattern, or after an error, which is reported. */
const Scanner *scanner_build(Arena *arena, const Grammar *grammar, const Limits *limits,
                             Diagnostics *diag);

#endif
