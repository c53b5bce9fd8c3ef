/* What each shift and each reduction adds to a syntax tree. docs/trees.md gives the rules. */
#ifndef PICI_TREE_PLAN_H
#define PICI_TREE_PLAN_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

typedef int FieldId; /* From 1. */

typedef enum {
    BUILD_NOTHING,
    BUILD_NODE,
    BUILD_NODE_IF_TAIL /* As in "sum: term ('+' term)*": only if the last symbol has nodes. */
} Building;

typedef struct {
    int position; /* From 1. */
    FieldId field;
} FieldUse;

typedef struct {
    Building building;
    VECTOR(FieldUse) fields;
    int empty_lead; /* How many symbols before the last may all have no text. */
} RulePlan;

/* A token's leaf is its symbol, or one of these. A layout token's text belongs to no node. */
enum { LEAF_HIDDEN = 0, LEAF_LAYOUT = -1 };

typedef struct {
    const Grammar *grammar;
    const bool *hidden; /* By symbol. A nonterminal's children take its place. */
    const int *leaves;  /* By token. */
    const RulePlan *rules;
    StringVector field_names; /* By FieldId; the first is NULL. */
} TreePlan;

/* A grammar whose kinds or fields do not fit a node is reported, and has a plan all the same. */
const TreePlan *plan_tree(Arena *arena, const Grammar *grammar, Diagnostics *diag);

/* A node's shape is its symbol, or for a node that a rule has made a number after all symbols. */
static inline int rule_shape(const Grammar *grammar, RuleId rule)
{
    return grammar->symbol_count + rule;
}

static inline bool rule_leaves_tree_alone(const TreePlan *plan, RuleId rule)
{
    return plan->rules[rule].building == BUILD_NOTHING && plan->rules[rule].fields.count == 0;
}

/* What programs learn of the nodes. */
typedef struct {
    int shape_count;
    const int *kinds;         /* By shape. */
    const int *alternatives;  /* By shape; -1 for a symbol. */
    const char *const *names; /* By symbol. */
    const int *named;         /* By symbol: 0 for a literal. */
} NodeFacts;

NodeFacts describe_nodes(Arena *arena, const Grammar *grammar);

#endif
