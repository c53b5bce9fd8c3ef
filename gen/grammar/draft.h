/* The grammar as it is written: what the reader and the expansion fill in, and what is then checked
 * and numbered. Declarations may follow their uses, so little can be decided while reading. */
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

typedef enum {
    SPELT_IDENTIFIER,
    SPELT_CHARACTER,
    SPELT_STRING,
    SPELT_MIDRULE,
    SPELT_FORM
} Spelling;
/* The short form that a symbol stands for. */
typedef enum {
    FORM_NONE,
    FORM_CALL,
    FORM_INLINE,
    FORM_OPTION,
    FORM_LIST,
    FORM_GROUP,
    FORM_OPERATORS /* A group of single tokens, some with a precedence. */
} Form;
typedef enum { ROLE_UNKNOWN, ROLE_TOKEN, ROLE_NONTERMINAL } SymbolRole;
typedef enum { HOOK_DESTRUCTOR, HOOK_PRINTER, HOOK_COUNT } Hook;
enum { NO_CODE = -1 };

typedef struct DraftSymbol DraftSymbol;

/* One spelling of a symbol. A token with an alias has two, and the string defers to the other. */
struct DraftSymbol {
    Symbol symbol; /* Its span is the place by which it is numbered. */
    Spelling spelling;
    SymbolRole role;
    Form form;
    DraftSymbol *opener;    /* The symbol that an option or a group starts with, if it is known. */
    DraftSymbol *separator; /* Of a separated_list. */
    int index;              /* In Draft.symbols. */
    DraftSymbol *alias;
    DraftSymbol *alias_of;
    DraftSymbol *fallback; /* Set by check_fallbacks. */
    Span first_use;        /* In a rule. */
    Span tag_span;
    Span code_span;
    Span hook_spans[HOOK_COUNT];
    const Code *hooks[HOOK_COUNT];
    bool is_declared; /* By %token or %nterm. */
    bool is_typed_by_directive;
    bool is_builtin;
    bool has_rules;
    int alternative_count;
    bool precedes_parentheses;
    bool is_unlisted;   /* It only names a %rule, or inlining has left nothing of it. */
    bool is_suspect;    /* An error has been reported, which further ones would only repeat. */
    bool value_is_used; /* Some action reads it, or, if it is a mid-rule action's, sets it. */
    SymbolId id;
};

/* A symbol in a rule. */
typedef struct {
    DraftSymbol *symbol;
    Span span;
    Name name;          /* [name] */
    const char *handle; /* What actions call it, or NULL for its [name] or its symbol's. */
    bool value_is_used;
    bool is_inlined;
    bool is_taken; /* An action uses more of it than its length or its presence. */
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

    /* Only in a grammar with short forms. */
    int value_position;     /* The symbol whose value it hands on or appends, from 1; else 0. */
    bool is_repeat;         /* Another instance has the same text, and the messages about that. */
    bool lacks_value;       /* It matches something, but has no one value to hand on. */
    bool names_its_value;   /* Its action ended with "$$ = $n;", which value_position replaces. */
    bool sets_result;       /* Its action computes $$. */
    bool is_fragment;       /* Its action is text for the rule that it is inlined in. */
    bool result_is_settled; /* There is nothing left to check about its $$. */
} DraftRule;

/* What %destructor and %printer give to a <tag>, to <*> or to <>. */
typedef struct {
    const char *tag;
    const Code *hooks[HOOK_COUNT];
    Span spans[HOOK_COUNT];
    bool used[HOOK_COUNT];
    bool has_symbols;
} TagHooks;

typedef struct {
    DraftSymbol *keyword;
    DraftSymbol *name;
    Span span;
} DraftFallback;

typedef VECTOR(DraftSymbol *) DraftSymbolList;

typedef struct {
    const char *text;
    DraftSymbolList symbols;
    int dot;
} DraftHint;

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
    Interner fresh_names;
    OccurrenceList indentation_tokens; /* Its own three, and then pairs of brackets. */
    VECTOR(DraftFallback) fallbacks;
    OccurrenceList symbol_mentions; /* In %describe and %hint, likewise. */
    VECTOR(DraftHint) hints;
    Interner tags;
    VECTOR(TagHooks) tag_hooks; /* By their numbers in `tags`. */

    DraftSymbol *start;
    Span start_span;
    Span union_span;
    int precedence_level;
    int midrule_count;
    int expansion_size;
    bool no_default_precedence;
    bool has_forms;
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
/* Adds a rule whose mid-rule actions are the rules from `first_midrule` on. */
void draft_add_holder(Draft *draft, const DraftRule *rule, int first_midrule);
/* Counts what short forms add to the grammar. False once any limit is passed. */
bool draft_expand_by(Draft *draft, int size, Span span);
/* The stem, with a number if a symbol has that name or it has been given before. */
const char *draft_fresh_name(Draft *draft, const char *stem);

static inline bool draft_needs_tags(const Draft *draft)
{
    return draft->grammar->settings.has_tags || draft->union_span.source != NULL;
}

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

/* Numbers a draft that has been checked. NULL if there were errors. */
const Grammar *grammar_finish(Draft *draft);

#endif
