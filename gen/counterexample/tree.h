/* Derivation trees, and how to grow one outwards from the place of a conflict. */
#ifndef PICI_COUNTEREXAMPLE_TREE_H
#define PICI_COUNTEREXAMPLE_TREE_H

#include "counterexample/graph.h"

typedef struct Derivation {
    SymbolId symbol;
    RuleId rule;   /* NO_RULE in a leaf. */
    bool vanishes; /* A leaf that derives nothing, and so is no part of the sentence. */
    int dot;       /* How many children lie before the conflict, in the rule that has it; NO_DOT. */
    struct Derivation *children;   /* One for each symbol of the rule. */
    struct Derivation *toward_dot; /* The child that holds the conflict, if one does. */
    struct Derivation *next_open;  /* For Reading. */
} Derivation;

/* A rule of a tree, or a vanishing leaf, with the part of the sentence that it covers. */
typedef struct {
    const Derivation *node;
    int begin;
    int end;
    bool holds_dot;
} Phrase;

/* A tree laid flat. */
typedef struct {
    IntVector symbols;      /* The sentence. */
    int dot;                /* How many of them lie before the conflict. */
    VECTOR(Phrase) phrases; /* In the order in which a parser reduces them. */
} FlatTree;

FlatTree flatten_derivation(Arena *arena, const Grammar *grammar, const Derivation *root);

/* A tree under construction. Its open leaves are those after the conflict that may still change. */
typedef struct {
    Arena *arena;
    const ItemGraph *graph;
    Derivation *root;
    int prefix_length; /* The leaves before the conflict. */
    Derivation *first_open;
    Derivation *last_open;
} Reading;

Reading reading_start(Arena *arena, const ItemGraph *graph, ItemId item);
/* Makes the root the symbol after the dot of `item`, whose rule becomes the new root. */
void reading_wrap(Reading *reading, ItemId item);

/* These change the first open leaf. */
void reading_expand(Reading *reading, RuleId rule);
void reading_vanish(Reading *reading);
void reading_close_leaf(Reading *reading);

/* Expands the open leaves, which must be able to start with the token, until they do. */
void reading_reveal(Reading *reading, SymbolId token);
/* Wraps up to $accept. `path` lists the states on the stack, from the conflict's down to 0. */
void reading_finish(Reading *reading, const IntVector *path);
/* If two readings' open leaves differ only in symbols that can vanish, lets all of those vanish. */
bool readings_reconcile(const Reading *first, const Reading *second);

#endif
