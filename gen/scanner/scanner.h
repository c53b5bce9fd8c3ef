/* The built-in scanner: a grammar's literals and patterns -> a minimal DFA. */
#ifndef PICI_SCANNER_SCANNER_H
#define PICI_SCANNER_SCANNER_H

#include "base/limits.h"
#include "grammar/grammar.h"
#include "scanner/dfa.h"

typedef struct {
    SymbolId token;         /* NO_SYMBOL for %skip. */
    const Pattern *pattern; /* NULL for a literal. */
    Span span;
    bool is_plain; /* Its text is ASCII with no line end, so that each byte is one column. */
} ScanRule;

typedef struct {
    const char *name;
    ScanRuleId end_rule; /* The mode's <<EOF>> rule, or NO_SCAN_RULE. */
} ScanMode;

typedef struct Scanner {
    const Grammar *grammar;
    const ScanRule *rules; /* Literals, then patterns: on a tie the earlier rule wins. */
    int rule_count;
    const ScanMode *modes; /* The first is INITIAL. */
    int mode_count;
    Dfa dfa;
} Scanner;

/* NULL if the grammar has no pattern, or after an error, which is reported. */
const Scanner *scanner_build(Arena *arena, const Grammar *grammar, const Limits *limits,
                             Diagnostics *diag);

#endif
