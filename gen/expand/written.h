/* The rules as the user wrote them, with their short forms. */
#ifndef PICI_EXPAND_WRITTEN_H
#define PICI_EXPAND_WRITTEN_H

#include "grammar/draft.h"

/* How deep parentheses and inlined rules may nest, which bounds every recursion over them. */
enum { DEEPEST_FORM = 100 };

typedef struct Alternative Alternative;
typedef VECTOR(Alternative) AlternativeList;

typedef enum { TERM_SYMBOL, TERM_PARAMETER, TERM_ACTION, TERM_PARENTHESES } TermKind;

typedef struct {
    Span mark; /* ?, * or + */
    Name tag;
} Suffix;

/* One part of an alternative. "name(...)" is two terms, since only the whole file tells whether it
 * is a call, or a symbol and a group. */
typedef struct {
    TermKind kind;
    Span span; /* Without its suffixes. */
    Name name;
    Name tag;
    VECTOR(Suffix) suffixes;
    DraftSymbol *symbol;
    int parameter;
    VECTOR(AlternativeList) arguments; /* What the commas divide. A group has one. */
    const RawCode *code;               /* A mid-rule action, with its own %expect and %expect-rr. */
    int expected_sr;
    int expected_rr;
} Term;

struct Alternative {
    VECTOR(Term) terms;
    DraftRule rule;           /* All but the right side. */
    int precedence_parameter; /* The one after %prec, or -1. */
};

/* A %rule. */
typedef struct {
    DraftSymbol *name;
    Span span; /* Of the name. */
    StringVector parameters;
    Name tag;
    bool is_inline;
    AlternativeList alternatives;
} Macro;

typedef struct {
    AlternativeList rules;
    VECTOR(Macro) macros;
    bool no_standard_rules;
} WrittenRules;

#endif
