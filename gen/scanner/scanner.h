/* The built-in scanner: a grammar's literals and patterns -> a minimal DFA. */
#ifndef PICI_SCANNER_SCANNER_H
#define PICI_SCANNER_SCANNER_H

#include "base/limits.h"
#include "grammar/grammar.h"
#include "scanner/dfa.h"

enum { KEYWORD_WORD_BYTES = 8 };

typedef struct {
    SymbolId token;
    int length;
    uint64_t words[2]; /* Its first and its last bytes, the earliest lowest, with case bits set. */
    uint64_t case_bits[2]; /* 0x20 at each letter that may be in either case. */
} Keyword;

typedef struct {
    VECTOR(Keyword) keywords;
    bool is_caseless;
    bool has_long; /* Some keyword needs both its words. */
    uint64_t multiplier;
    int bits;
    int *slots; /* For each hash, a keyword's index plus 1, or 0. */
} KeywordTable;

typedef struct {
    SymbolId token;         /* NO_SYMBOL for %skip. */
    const Pattern *pattern; /* NULL for a literal. */
    Span span;
    bool is_plain;   /* Its text is ASCII with no line end, so that each byte is one column. */
    bool is_keyword; /* A literal that is in a table, and not in the automaton. */
    const KeywordTable *keywords; /* The literals that beat this pattern in INITIAL, or NULL. */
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

static inline bool is_alias_literal(const Grammar *grammar, SymbolId token)
{
    return grammar->symbols[token].spelling[0] != '\'';
}

static inline bool is_caseless_literal(const Grammar *grammar, SymbolId token)
{
    return grammar->settings.caseless_keywords && is_alias_literal(grammar, token);
}

static inline const Code *scan_action(const ScanRule *rule)
{
    return rule->pattern != NULL ? rule->pattern->action : NULL;
}

/* NULL if the grammar has no pattern, or after an error, which is reported. */
const Scanner *scanner_build(Arena *arena, const Grammar *grammar, const Limits *limits,
                             Diagnostics *diag);

#endif
