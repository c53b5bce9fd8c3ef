/* Conflicts explained among the diagnostics. */
#ifndef PICI_CONFLICTS_NOTES_H
#define PICI_CONFLICTS_NOTES_H

#include "counterexample/graph.h"

typedef VECTOR(ConflictSite) ConflictSites;

static inline const char *conflict_kind_name(ConflictKind kind)
{
    return kind == CONFLICT_SHIFT_REDUCE ? "shift/reduce" : "reduce/reduce";
}

/* Notes on the last error or warning, for conflicts of one kind. Those that share a cause are
 * explained together, and the whole takes about a screen however many there are. */
void note_conflicts(Arena *arena, const Automaton *automaton, const ConflictSites *sites,
                    const Limits *limits, Diagnostics *diag);

/* -Wcounterexamples: a warning for each conflict. */
void warn_of_every_conflict(Arena *arena, const Automaton *automaton, const Limits *limits,
                            Diagnostics *diag);

#endif
