/* The nonterminals that short forms stand for. Equal forms are one nonterminal, or the parser
 * would have to choose between them. */
#ifndef PICI_EXPAND_INSTANCES_H
#define PICI_EXPAND_INSTANCES_H

#include "expand/standard.h"
#include "expand/written.h"

/* An alternative whose terms have become symbols. A mid-rule action has no symbol yet. */
typedef struct {
    DraftRule rule;
    VECTOR(const Term *) midrules; /* In order. */
} Sequence;

typedef VECTOR(Sequence) SequenceList;

/* A call of a %rule or of a standard rule, or else a group. */
typedef struct {
    DraftSymbol *symbol;
    Span span; /* Its first use. */
    const Macro *macro;
    const StandardRule *standard;
    bool is_suffix;
    bool is_inline_group; /* An argument of an inlined rule, which is inlined with it. */
    OccurrenceList arguments;
    SequenceList group;
} Instance;

typedef struct {
    Draft *draft;
    Interner keys;
    VECTOR(Instance) all; /* By their numbers in `keys`. */
} Instances;

/* The symbol of an equal instance, or else of this one, which is added. */
DraftSymbol *instance_symbol(Instances *instances, Instance instance);

#endif
