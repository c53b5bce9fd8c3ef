/* What a name in a rule calls. The user's own symbols and rules hide the standard ones. */
#ifndef PICI_EXPAND_CALLEES_H
#define PICI_EXPAND_CALLEES_H

#include "expand/standard.h"
#include "expand/written.h"

typedef struct {
    Draft *draft;
    const WrittenRules *written;
    Interner signatures; /* Of a name and a number of parameters. */
    IntVector macros;    /* By their numbers in `signatures`. */
    bool *is_called;     /* By macro. */
    int suggestions;
} Callees;

/* At most one is set. Neither is after an error. */
typedef struct {
    const Macro *macro;
    const StandardRule *standard;
} Callee;

/* Reports rules that are defined twice. */
Callees callees_index(Draft *draft, const WrittenRules *written);
/* Whether the two terms are a name and its arguments. */
bool is_call(Callees *callees, const Term *name, const Term *next);
Callee find_callee(Callees *callees, const Term *name, int argument_count);
/* The %rule without parameters that a lone name stands for, or NULL. */
const Macro *find_plain_macro(Callees *callees, DraftSymbol *name, Span span);
/* Warns of the rules that nothing calls, and takes the names of rules from among the symbols. */
void callees_finish(Callees *callees);

#endif
