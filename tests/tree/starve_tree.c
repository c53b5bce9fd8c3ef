/* Lets each allocation fail in turn, for a valid and a broken text. The result is then null or the
 * same tree, and nothing leaks. The parser is compiled to call the two functions here. */
#include "tree.h"

#include <stdlib.h>
#include <string.h>

void *starved_realloc(void *block, size_t size);
void starved_free(void *block);

static long allowed, live;
static int keeps_failing;

void *starved_realloc(void *block, size_t size)
{
    if (allowed-- == 0 || (allowed < 0 && keeps_failing))
        return NULL;
    live += block == NULL;
    return realloc(block, size);
}

void starved_free(void *block)
{
    live--;
    free(block);
}

static size_t digest(const yytree *tree)
{
    size_t sum = yytree_error_count(tree);
    for (size_t i = 0; i < yytree_node_count(tree); i++) {
        const yynode node = yytree_node(tree, i);
        sum = sum * 31 + (size_t)yynode_kind(node) + yynode_end(node) + yynode_child_count(node);
    }
    return sum + yynode_line(yynode_last_child(yytree_root(tree)));
}

/* How many attempts gave null. */
static int starve(const char *text)
{
    allowed = 1L << 30;
    yytree *tree = yytree_parse(text, strlen(text));
    const size_t expected = digest(tree);
    const long needed = (1L << 30) - allowed;
    int refusals = 0;
    yytree_free(tree);
    for (long attempt = 0; attempt < needed; attempt++) {
        allowed = attempt;
        tree = yytree_parse(text, strlen(text));
        if (tree != NULL && digest(tree) != expected)
            exit(3);
        refusals += tree == NULL;
        yytree_free(tree);
        if (live != 0)
            exit(4);
    }
    return refusals;
}

int main(void)
{
    static char text[8000];
    for (int is_broken = 0; is_broken < 2; is_broken++) {
        size_t length = 0;
        for (int i = 0; i < 100; i++)
            length += (size_t)snprintf(text + length, sizeof text - length, "%s",
                                       is_broken && i % 10 == 0 ? "fn f(a){1+?;}\n"
                                                                : "fn f(a){1*2+a;}\n");
        for (keeps_failing = 0; keeps_failing < 2; keeps_failing++) {
            if (starve(text) == 0)
                return 5;
        }
    }
    return 0;
}
