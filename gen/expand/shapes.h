/* What kind of value each symbol has: a plain one, an option, a list, or a nest of those. */
#ifndef PICI_EXPAND_SHAPES_H
#define PICI_EXPAND_SHAPES_H

#include "grammar/draft.h"

#include <stdint.h>

typedef struct {
    int depth;               /* How many lists lie around the plain values. */
    uint32_t optional;       /* Bit n: what lies inside n lists may be absent. */
    const char *tag;         /* Of the plain values. */
    const DraftSymbol *leaf; /* Whose %destructor they have; NULL if there never are any. */
    const char *flaw;        /* Why no action can use them, or NULL. */
    Span flaw_span;
    const DraftSymbol *flawed; /* Where the flaw starts. */
} Shape;

/* How much of a symbol's value the actions need. Each level includes those before it. */
typedef enum { NEED_NOTHING, NEED_COUNT, NEED_ITEMS, NEED_VALUE } Need;

typedef struct {
    Shape shape;
    /* Its value is only ever handed on from its rules' symbols, by actions that pici writes. */
    bool is_derived;
    bool has_empty_rule; /* One that hands on nothing. */
    bool has_fragments;
    Need need;
    bool is_tested; /* Its record is read, even if it holds one value without a %destructor. */
} Valuation;

typedef struct {
    Draft *draft;
    Valuation *of;    /* By DraftSymbol.index. */
    IntVector *rules; /* Likewise. */
} Shapes;

/* Also sets each rule's value_position, and the tags and hooks that follow from the shapes. Takes
 * the last "$$ = $n;" out of the actions of derived symbols. */
Shapes find_shapes(Draft *draft);

static inline Valuation *valuation_of(const Shapes *shapes, DraftSymbol *symbol)
{
    return &shapes->of[principal(symbol)->index];
}

/* Whether the parser keeps a record beside such a value's slot. */
static inline bool has_record(const Shape *shape)
{
    return shape->depth > 0 || shape->optional != 0;
}

static inline const Code *destructor_of(const Shape *shape)
{
    return shape->leaf != NULL ? shape->leaf->symbol.destructor : NULL;
}

#endif
