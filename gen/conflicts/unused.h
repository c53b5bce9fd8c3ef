/* Rules and precedence that the parser never uses. A warning needs both automata to agree; they may
 * be the same. */
#ifndef PICI_CONFLICTS_UNUSED_H
#define PICI_CONFLICTS_UNUSED_H

#include "lr/automaton.h"

bool has_unreduced_rule(Arena *arena, const Automaton *automaton);
void warn_of_unreduced_rules(Arena *arena, const Automaton *automaton, const Automaton *other,
                             Diagnostics *diag);
void warn_of_unused_precedence(Arena *arena, const Automaton *automaton, const Automaton *other,
                               Diagnostics *diag);

#endif
