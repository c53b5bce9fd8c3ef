/* The built-in scanner, as the emitter sees it. */
#ifndef PICI_SCANNER_RULES_H
#define PICI_SCANNER_RULES_H

#include "grammar/grammar.h"
#include "scanner/keywords.h"
#include "scanner/trail.h"

typedef struct ScanRule {
    SymbolId token;         /* NO_SYMBOL for %skip. */
    const Pattern *pattern; /* NULL for a literal. */
    Span span;
    Cut cut;
    bool is_plain;   /* Its text is ASCII with no line end, so that each byte is one column. */
    bool is_keyword; /* A literal that is in a table, and not in the automaton. */
    const KeywordTable *keywords;  /* The literals that beat this pattern in INITIAL, or NULL. */
    const struct ScanRule *lender; /* Of a keyword of %fallback: the rule whose action it runs. */
    bool lends;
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
    bool has_anchors; /* Then each mode has two starts, the second for the start of a line. */
    Dfa dfa;
    Dfa parts; /* No starts unless a rule has CUT_BY_MATCHING. */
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

/* Whether a match is final, and no code of the user's sees it. */
static inline bool is_bare_rule(const ScanRule *rule)
{
    return scan_action(rule) == NULL && rule->lender == NULL && rule->keywords == NULL &&
           rule->cut.kind == CUT_NOTHING;
}

/* Whether the token's value could be read, so that a stale one would do harm. */
static inline bool has_scanned_value(const Grammar *grammar, SymbolId token)
{
    return token != NO_SYMBOL &&
           (grammar->symbols[token].tag != NULL || grammar->symbols[token].destructor != NULL);
}

/* Whether an anchor matters to a token that begins with this byte in INITIAL. */
static inline bool depends_on_line_start(const Scanner *scanner, int byte)
{
    const Dfa *dfa = &scanner->dfa;
    return scanner->has_anchors &&
           dfa_next(dfa, dfa->starts[0], byte) != dfa_next(dfa, dfa->starts[1], byte);
}

#endif
