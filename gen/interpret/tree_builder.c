/* runtime/tree expects a generated parser around it. This file plays that part, with the facts of
 * the grammar behind a pointer in place of arrays. */
#include "interpret/tree_builder.h"

#include <stdint.h>
#include <stdlib.h>

typedef uint_least32_t yytree_offset;
typedef int yytree_kind;
typedef int yytree_field;
typedef FILE yytree_stream;

typedef struct {
    yytree_offset start, end, yyfirst;
} YYLTYPE;

#define YYNULL NULL
#define YYCAST(Type, value) ((Type)(value))
#define YYCONVERT(Type, value) ((Type)(value))
#define YYLIKELY(test) (test)
#define YYUNLIKELY(test) (test)
#define YYINLINE
#define YYRARE
#define YYUNUSED
#define YYTREE_MORE_MEMBERS \
    const TreePlan *plan;   \
    NodeFacts facts;
#define YYTOKEN_KINDS(tree) (tree)->plan->grammar->token_count
#define YYKIND_OF_SHAPE(tree, shape) (tree)->facts.kinds[shape]
#define YYALTERNATIVE_OF_SHAPE(tree, shape) (tree)->facts.alternatives[shape]
#define YYKIND_IS_NAMED(tree, kind) (tree)->facts.named[kind]
#define YYNAME_OF_KIND(tree, kind) (tree)->facts.names[kind]
#define YYNAME_OF_FIELD(tree, field) (tree)->plan->field_names.items[field]

/* clang-format off */
#include "../runtime/tree/interface.h"
#include "../runtime/tree/store.h"
#include "../runtime/tree/build.h"
#include "../runtime/tree/nodes.h"
#include "../runtime/tree/points.h"
#include "../runtime/tree/print.h"
/* clang-format on */

struct TreeBuilder {
    Arena *arena;
    yytree *tree;
    yyrecords nodes;
    VECTOR(YYLTYPE) stack;
};

TreeBuilder *tree_builder_create(Arena *arena, const TreePlan *plan, const char *text, int length)
{
    TreeBuilder *builder = NEW(arena, TreeBuilder);
    builder->arena = arena;
    builder->tree = NEW(arena, yytree);
    builder->tree->yytext = text;
    builder->tree->yylength = (size_t)length;
    builder->tree->plan = plan;
    builder->tree->facts = describe_nodes(arena, plan->grammar);
    yyrecords_start(&builder->nodes, (size_t)length);
    PUSH(arena, &builder->stack, (YYLTYPE){0, 0, 0});
    return builder;
}

void tree_builder_free(TreeBuilder *builder)
{
    yyrecords_free(&builder->nodes);
    free(builder->tree->yynodes);
    free(builder->tree->yypoints);
}

/* The place of a symbol without text on top of the stack. */
static YYLTYPE empty_place(const TreeBuilder *builder)
{
    const yytree_offset end = builder->stack.items[builder->stack.count - 1].end;
    return (YYLTYPE){end, end, (yytree_offset)builder->nodes.yycount};
}

void tree_builder_shift(TreeBuilder *builder, SymbolId token, int start, int end)
{
    const int leaf = builder->tree->plan->leaves[token];
    YYLTYPE place = empty_place(builder);
    if (leaf != LEAF_LAYOUT)
        place = (YYLTYPE){(yytree_offset)start, (yytree_offset)end, place.yyfirst};
    if (leaf > 0)
        yyrecords_add(&builder->nodes, YYTAG(leaf), place.start, place.end, YYNO_CHILDREN);
    PUSH(builder->arena, &builder->stack, place);
}

void tree_builder_reduce(TreeBuilder *builder, RuleId rule)
{
    const TreePlan *plan = builder->tree->plan;
    const RulePlan *steps = &plan->rules[rule];
    const int length = plan->grammar->rules[rule].length;
    yyrecords *nodes = &builder->nodes;
    const YYLTYPE *rhs = builder->stack.items + builder->stack.count - length;
    YYLTYPE place = empty_place(builder);
    if (length > 0)
        place = (YYLTYPE){rhs[0].start, place.end, rhs[0].yyfirst};
    if (steps->empty_lead > 0)
        place.start = yyrecords_pass_empty(nodes, rhs, steps->empty_lead);
    if (steps->building != BUILD_NODE_IF_TAIL || rhs[1].yyfirst != nodes->yycount) {
        for (int i = 0; i < steps->fields.count; i++) {
            const FieldUse use = steps->fields.items[i];
            yyrecords_name(nodes, rhs[use.position - 1].yyfirst,
                           use.position < length ? rhs[use.position].yyfirst : nodes->yycount,
                           (unsigned)use.field);
        }
        if (steps->building != BUILD_NOTHING)
            yyrecords_add(nodes, YYTAG(rule_shape(plan->grammar, rule)), place.start, place.end,
                          place.yyfirst);
    }
    builder->stack.count -= length;
    PUSH(builder->arena, &builder->stack, place);
}

bool tree_builder_print(TreeBuilder *builder, TreeFormat format, FILE *out)
{
    yytree *tree = builder->tree;
    yyrecords_deliver(&builder->nodes, tree,
                      yyrecords_open_root(&builder->nodes, tree, 0, tree->plan->grammar->start));
    if (!tree->yyfailed)
        yytree_print(tree, format == TREE_AS_JSON ? YYTREE_JSON : YYTREE_SEXP, out);
    return !tree->yyfailed;
}

TextPoint tree_builder_point(const TreeBuilder *builder, int offset)
{
    const yytree_point point = yytree_point_at(builder->tree, (size_t)offset);
    return (TextPoint){(int)point.line, (int)point.column};
}
