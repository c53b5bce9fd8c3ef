/* The grammar as it is written: what the reader fills in, and what grammar_finish checks and
 * numbers. Declarations may follow their uses, so little can be decided while reading. */
#ifndef PICI_GRAMMAR_DRAFT_H
#define PICI_GRAMMAR_DRAFT_H

#include "base/interner.h"
#include "base/limits.h"
#include "grammar/grammar.h"
#include "grammar/variables.h"

typedef enum { REFERENCE_RESULT, REFERENCE_NUMBER, REFERENCE_NAME, REFERENCE_STRAY } ReferenceKind;

/* A $ or @ in C code. */
typedef struct {
    Span span;
    ReferenceKind kind;
    bool is_location;
    bool bracketed;
    int number;
    Span name; /* Without brackets it may run on into ".member" or "-operand". */
    const char *tag;
} Reference;

/* C code in braces. */
typedef struct {
    Span span;
    VECTOR(Reference) references;
} RawCode;

typedef enum { SPELT_IDENTIFIER, SPELT_CHARACTER, SPELT_STRING, SPELT_MIDRULE } Spelling;
typedef enum { ROLE_UNKNOWN, ROLE_TOKEN, ROLE_NONTERMINAL } SymbolRole;
typedef enum { HOOK_DESTRUCTOR, HOOK_PRINTER, HOOK_COUNT } Hook;
enum { NO_CODE = -1 };

typedef struct DraftSymbol DraftSymbol;

/* One spelling of a symbol. A token with an alias has two, and the string defers to the other. */
struct DraftSymbol {
    Symbol symbol; /* Its span is the place by which it is numbered. */
    Spelling spelling;
    SymbolRole role;
    DraftSymbol *alias;
    DraftSymbol *alias_of;
    Span first_use; /* In a rule. */
    Span tag_span;
    Span code_span;
    Span hook_spans[HOOK_COUNT];
    const Code *hooks[HOOK_COUNT];
    bool is_declared; /* By %token or %nterm. */
    bool is_builtin;
    bool has_rules;
    int alternative_count;
    bool is_suspect;    /* An error has been reported, which further ones would only repeat. */
    bool value_is_used; /* Of a mid-rule action: some action sets or reads it. */
    SymbolId id;
};

/* A symbol in a rule. */
typedef struct {
    DraftSymbol *symbol;
    Span span;
    Name name; /* [name] */
    bool value_is_used;
} Occurrence;

typedef VECTOR(Occurrence) OccurrenceList;

typedef struct {
    Occurrence lhs;
    OccurrenceList rhs;
    const RawCode *raw_action;
    Code *action;
    DraftSymbol *precedence_symbol;
    Span precedence_span;
    Span empty_span; /* %empty */
    Span span;
    int expected_sr;
    int expected_rr;
    int alternative;
    /* A mid-rule action's own rule lies before the rule that holds it. */
    int holder_distance;
    int position; /* In the holder, from 0. */
} DraftRule;

/* What %destructor and %printer give to a <tag>, to <*> or to <>. */
typedef struct {
    const char *tag;
    const Code *hooks[HOOK_COUNT];
    Span spans[HOOK_COUNT];
    bool used[HOOK_COUNT];
    bool has_symbols;
} TagHooks;

typedef VECTOR(DraftSymbol *) DraftSymbolList;

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    const Limits *limits;
    Grammar *grammar; /* The parts that need no checking go straight here. */
    Variables variables;

    Interner spellings;
    DraftSymbolList symbols; /* By their numbers in `spellings`. */
    DraftSymbol *end_token;
    DraftSymbol *error_token;
    DraftSymbol *undefined_token;
    VECTOR(DraftRule) rules;
    VECTOR(DraftSymbol *) pattern_tokens; /* One for each of lexicon.patterns; NULL for %skip. */
    OccurrenceList token_mentions;        /* In %sync and the like, which declare nothing. */
    Interner tags;
    VECTOR(TagHooks) tag_hooks; /* By their numbers in `tags`. */

    DraftSymbol *start;
    Span start_span;
    Span union_span;
    int precedence_level;
    int midrule_count;
    bool no_default_precedence;
    bool has_gaps;     /* Text was skipped after an error. */
    bool is_cut_short; /* The end of the file was lost, so what seems to be missing may not be. */
    bool is_over_limit;
} Draft;

Draft *draft_create(Arena *arena, const Source *source, const Limits *limits, Diagnostics *diag);

/* Finds or makes the symbol with this text, which has its quotes if it is a literal. */
DraftSymbol *draft_symbol(Draft *draft, Spelling spelling, const char *text, size_t length,
                          Span span);
DraftSymbol *draft_midrule_symbol(Draft *draft, Span span);
void draft_add_rule(Draft *draft, const DraftRule *rule);

/* These report what contradicts an earlier declaration. */
void draft_set_role(Draft *draft, DraftSymbol *symbol, SymbolRole role, Span span);
void draft_declare(Draft *draft, DraftSymbol *symbol, SymbolRole role, Span span);
void draft_set_lhs(Draft *draft, DraftSymbol *symbol, Span span);
void draft_set_tag(Draft *draft, DraftSymbol *symbol, const char *tag, Span span);
void draft_set_code(Draft *draft, DraftSymbol *symbol, int code, Span span);
void draft_set_precedence(Draft *draft, DraftSymbol *symbol, int level, Associativity associativity,
                          Span span);
void draft_set_alias(Draft *draft, DraftSymbol *symbol, DraftSymbol *alias, Span span);
void draft_set_hook(Draft *draft, DraftSymbol *symbol, Hook hook, const Code *code, Span span);
/* `tag` is "*" for <*> and "" for <>. */
void draft_set_tag_hook(Draft *draft, const char *tag, Hook hook, const Code *code, Span span);

const char *hook_directive(Hook hook);
/* For a message: a name in quotes, or a literal as it is. */
const char *draft_quote(const Draft *draft, const DraftSymbol *symbol);

/* The spelling that holds the symbol's properties. */
static inline DraftSymbol *principal(DraftSymbol *symbol)
{
    while (symbol->alias_of != NULL)
        symbol = symbol->alias_of;
    return symbol;
}

/* The checked grammar, or NULL if there were errors. */
const Grammar *grammar_finish(Draft *draft);

#endif
