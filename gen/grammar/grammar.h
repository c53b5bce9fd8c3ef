/* The checked grammar. Symbols and rules have Bison's numbers: tokens come first, $accept is the
 * first nonterminal, and rule 0 is "$accept: START $end". Useless nonterminals and rules are
 * numbered last, and lie beyond `symbol_count` and `rule_count`. */
#ifndef PICI_GRAMMAR_GRAMMAR_H
#define PICI_GRAMMAR_GRAMMAR_H

#include "base/bitset.h"
#include "grammar/settings.h"

typedef int RuleId;
/* An index into Grammar.items: a rule with a dot in it. */
typedef int ItemId;

enum { NO_RULE = -1 };
enum { SYMBOL_END, SYMBOL_ERROR, SYMBOL_UNDEFINED };

typedef enum {
    ASSOC_NONE,
    ASSOC_LEFT,
    ASSOC_RIGHT,
    ASSOC_NONASSOC,
    ASSOC_PRECEDENCE
} Associativity;

/* What %literal or %no-literal says of a token's alias. */
typedef enum { LITERAL_BY_DEFAULT, LITERAL_MATCHED, LITERAL_UNMATCHED } LiteralUse;

/* What %hide or %keep says of a symbol's nodes. */
typedef enum { TREE_BY_DEFAULT, TREE_HIDE, TREE_KEEP } TreeUse;

/* What a generated symbol stands for. */
typedef enum {
    SHORT_NONE,
    SHORT_GROUP,
    SHORT_RULE, /* The user's own %rule. */
    SHORT_OPTION,
    SHORT_LIST,
    SHORT_NONEMPTY_LIST,
    SHORT_SEPARATED_LIST,
    SHORT_OTHER
} ShortForm;

/* What a symbol has from short forms, and from no directive. */
enum { IMPLIED_TAG = 1, IMPLIED_DESTRUCTOR = 2, IMPLIED_PRINTER = 4 };

typedef struct {
    /* As reports show it: the alias in its double quotes, else NUM, '+', $end, $@1, @2 or
     * statement*. */
    const char *name;
    /* The declared name, or NULL for literals and mid-rule symbols. The first three tokens are
     * YYEOF (unless the grammar names token 0), YYerror and YYUNDEF. It may hold '.' or '-'. */
    const char *identifier;
    /* The identifier if there is one, else the literal as it is written. For a short form, and for
     * a mid-rule action that inlined rules share, a name that no other symbol has. */
    const char *spelling;
    const char *literal; /* The bytes that the alias or character stands for, or NULL. */
    int literal_length;
    bool translated; /* The alias is written _("..."). */
    bool is_midrule;
    bool is_generated; /* It stands for an option, a list, a group or an instance of a %rule. */
    ShortForm short_form;
    TreeUse tree_use;
    Span span;
    const char *tag;
    const Code *destructor; /* After <tag>, <*> and <> are resolved. */
    const Code *printer;
    unsigned implied;
    const char *description; /* %describe */

    /* Tokens only. */
    int code;          /* What yylex returns. */
    bool has_own_code; /* The grammar gives it, as a number or as a character. */
    int precedence;    /* 0 for none; the higher binds tighter. */
    Associativity associativity;
    Span precedence_span;
    const char *text; /* What it is in the input: its character, else its alias, else NULL. */
    int text_length;
    LiteralUse literal_use;
    bool alias_is_in_rules;
    SymbolId fallback;        /* %fallback, else SYMBOL_END */
    bool is_sync;             /* %sync */
    int insert_cost;          /* %insert-cost, else 1 */
    const Code *insert_value; /* %insert-value */
    const Code *on_insert;    /* %on-insert */
    const Code *on_delete;    /* %on-delete */

    /* Nonterminals only. */
    const RuleId *rules; /* The useful ones, ascending. */
    int rule_count;
    bool nullable;
} Symbol;

typedef struct {
    SymbolId lhs;
    const SymbolId *rhs;
    const char *const *names; /* The [name] at each position of rhs, or NULL. NULL if none has. */
    int length;
    /* Which of the alternatives of lhs the user wrote it as, from 0. Inlining makes several rules
     * of one alternative. */
    int alternative;
    int file_order;             /* Its number before the useless rules were moved to the end. */
    ItemId first_item;          /* The dot before rhs[0]; the next `length` items follow it. */
    SymbolId precedence_symbol; /* From %prec or the last token, else NO_SYMBOL. */
    bool has_prec_directive;
    const Code *action;
    /* How many symbols lie before the action: `length`, except in a mid-rule action's own rule.
     * So $n is `action_depth - n` places below the top of the stack. */
    int action_depth;
    int expected_sr; /* The rule's own %expect and %expect-rr, or -1. */
    int expected_rr;
    Span span;
} Rule;

typedef struct {
    RuleId rule;
    SymbolId next; /* After the dot, or NO_SYMBOL at the end. */
} Item;

typedef struct {
    const char *text;
    Span span;
} Name;

/* %pattern, %skip or %fragment. */
typedef struct {
    SymbolId token;     /* %pattern; else NO_SYMBOL */
    Name name;          /* %fragment */
    Span regex;         /* Between the slashes. */
    bool caseless;      /* The flag i follows. */
    bool unicode;       /* The flag u does. */
    VECTOR(Name) modes; /* From <a,b> or <*>; not yet checked. */
    const Code *action;
} Pattern;

/* %indentation. Without it the span is no place, and the rest means nothing. */
typedef struct {
    Span span;
    SymbolId indent;
    SymbolId dedent;
    SymbolId newline;
    const int *bracket_steps; /* By token: 1 if it opens a bracket, -1 if it closes one, else 0. */
} Indentation;

/* The directives of the built-in scanner, in file order. */
typedef struct {
    VECTOR(Pattern) patterns;
    VECTOR(Pattern) fragments;
    VECTOR(Name) modes;
    Indentation indentation;
} Lexicon;

typedef struct {
    CodeList top;            /* %code top */
    CodeList early_prologue; /* %{ %} before any %union */
    CodeList required;       /* %code requires */
    CodeList union_members;
    CodeList provided;      /* %code provides */
    CodeList late_prologue; /* %{ %} after %union */
    CodeList plain;         /* %code */
    CodeList initial_actions;
    CodeList pre_printer;     /* %code pre-printer */
    CodeList post_printer;    /* %code post-printer */
    CodeList epilogue_blocks; /* %code epilogue, which goes before the epilogue proper */
    const Code *epilogue;
} UserCode;

/* A part of the file: a directive, or the rules of one nonterminal. */
typedef struct {
    Span span;
    const char *directive; /* Its current name, or NULL for rules. */
} Passage;
/* %hint: what the parser has seen when the error shows, then from `dot` on the tokens ahead. */
typedef struct {
    const char *text;
    const SymbolId *symbols;
    int length;
    int dot;
} Hint;

typedef struct {
    const Source *source;
    VECTOR(Passage) passages; /* In file order. */
    Settings settings;
    UserCode code;
    Lexicon lexicon;
    const Hint *hints;
    int hint_count;

    const Symbol *symbols;
    int token_count;
    int symbol_count;
    int useless_symbol_count;
    bool has_fallbacks;
    int token_words; /* The length of a set of tokens. */
    SymbolId start;

    const Rule *rules;
    int rule_count;
    int useless_rule_count;
    const Item *items; /* Of the useful rules, in rule order. */
    int item_count;

    int expected_sr; /* %expect and %expect-rr, or -1. */
    int expected_rr;
    Span expect_span;
} Grammar;

/* Whether plain yacc would have its action in the rule that holds it, and no name for it. */
static inline bool is_written_in_place(const Symbol *symbol)
{
    return symbol->is_midrule && symbol->spelling[0] == '$';
}

static inline bool is_token(const Grammar *grammar, SymbolId symbol)
{
    return symbol < grammar->token_count;
}

static inline bool falls_back(const Grammar *grammar, SymbolId token)
{
    return grammar->symbols[token].fallback != SYMBOL_END;
}

static inline bool has_indentation(const Grammar *grammar)
{
    return grammar->lexicon.indentation.span.source != NULL;
}

/* Whether %indentation yields this symbol. */
static inline bool is_layout_token(const Grammar *grammar, SymbolId symbol)
{
    const Indentation *layout = &grammar->lexicon.indentation;
    return has_indentation(grammar) &&
           (symbol == layout->indent || symbol == layout->dedent || symbol == layout->newline);
}

#endif
