/* The diagnostics that need the automaton: conflicts against %expect and %expect-rr, with their
 * explanations, rules that never reduce, and precedence that never matters. */
#ifndef PICI_CONFLICTS_CHECK_H
#define PICI_CONFLICTS_CHECK_H

#include "lr/automaton.h"

/* Where IELR is only the default, whatever would pass under LALR passes. With `counts_only`, just
 * -Wcounterexamples explains. */
void check_conflicts(Arena *arena, const Automaton *automaton, const Limits *limits,
                     bool counts_only, Diagnostics *diag);

#endif
