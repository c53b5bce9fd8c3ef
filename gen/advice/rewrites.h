/* Rewriting rules so that the parser can decide later. */
#ifndef PICI_ADVICE_REWRITES_H
#define PICI_ADVICE_REWRITES_H

#include "advice/trial.h"

typedef enum {
    REWRITE_NONE,
    REWRITE_MOVE_ACTION,
    REWRITE_LEFT_RECURSION,
    REWRITE_INLINE,
    REWRITE_MERGE /* This one alone makes the language larger. */
} RewriteKind;

typedef struct {
    RewriteKind kind;
    Change change;
} Rewrite;

/* The first that removes the conflict in a trial, and leaves nothing more to precedence. */
Rewrite find_rewrite(Arena *arena, const Grammar *grammar, Trials *trials,
                     const Conflict *conflict);

#endif
