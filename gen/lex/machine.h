/* A flex file's patterns -> a minimal DFA. */
#ifndef PICI_LEX_MACHINE_H
#define PICI_LEX_MACHINE_H

#include "base/limits.h"
#include "lex/spec.h"
#include "scanner/keywords.h"
#include "scanner/subset.h"
#include "scanner/trail.h"

typedef struct {
    Cut cut; /* A part is a mode of `heads`. */
    bool at_line_start;
    bool counts_lines;            /* As in flex, the default rule does not, nor a lone (?s:.). */
    bool is_keyword;              /* It is in a table, and not in the automaton. */
    const KeywordTable *keywords; /* The rules that beat this one, or NULL. */
} LexMatch;

typedef struct {
    const LexSpec *spec;
    const LexMatch *matches; /* For each rule, and last for the default rule. */
    int match_count;
    bool has_anchors; /* Then each start condition has two modes, the second for a line's start. */
    Dfa dfa;          /* The likeliest states come first. */
    Dfa heads;        /* No modes unless a rule has CUT_BY_MATCHING. */
    const Tie *choices; /* With REJECT, all the rules that each state accepts; else NULL. */
} LexMachine;

/* NULL after an error, here or earlier. */
const LexMachine *lex_machine_build(Arena *arena, const LexSpec *spec, const Limits *limits,
                                    Diagnostics *diag);

#endif
