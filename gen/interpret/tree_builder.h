/* Builds and prints a tree inside pici, with the code that generated parsers have for it. */
#ifndef PICI_INTERPRET_TREE_BUILDER_H
#define PICI_INTERPRET_TREE_BUILDER_H

#include "tree/plan.h"

typedef struct TreeBuilder TreeBuilder;
typedef enum { TREE_AS_SEXP, TREE_AS_JSON } TreeFormat;

typedef struct {
    int line;
    int column;
} TextPoint;

/* Its nodes lie outside the arena, until tree_builder_free. */
TreeBuilder *tree_builder_create(Arena *arena, const TreePlan *plan, const char *text, int length);
void tree_builder_free(TreeBuilder *builder);

void tree_builder_shift(TreeBuilder *builder, SymbolId token, int start, int end);
void tree_builder_reduce(TreeBuilder *builder, RuleId rule);
/* Ends a whole parse, and prints the tree. False without memory. */
bool tree_builder_print(TreeBuilder *builder, TreeFormat format, FILE *out);

TextPoint tree_builder_point(const TreeBuilder *builder, int offset);

#endif
