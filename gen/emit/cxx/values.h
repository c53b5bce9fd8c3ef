/* How the steps of a C++ parser construct, move and destroy values. */
#ifndef PICI_EMIT_CXX_VALUES_H
#define PICI_EMIT_CXX_VALUES_H

#include "emit/parser/features.h"

extern const MemberSteps cxx_steps;

/* The symbol's C++ type; NULL if it has none, or if values are not variants. */
const char *variant_type(const Grammar *grammar, SymbolId symbol);
/* Fills in `owners` and `tends_value`. With `exact`, each symbol is its own owner. */
void plan_values(Arena *arena, const Grammar *grammar, bool exact, FlowNeeds *needs);

#endif
