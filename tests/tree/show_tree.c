/* Usage: show_tree sexp|json|spans FILE...
 * Prints each file's tree and errors, and holds every way of moving in the tree to a plain
 * recursive descent. It is compiled with a parser whose header is tree.h. */
#include "tree.h"

#include <stdlib.h>
#include <string.h>

#define REQUIRE(test) ((test) ? (void)0 : (fprintf(stderr, "broken: %s\n", #test), exit(3)))

static int same(yynode a, yynode b)
{
    return a.tree == b.tree && a.index == b.index;
}

static void check_point(const char *text, yynode node)
{
    size_t line = 1;
    size_t column = 1;
    for (size_t i = 0; i < yynode_start(node); i++) {
        line += text[i] == '\n';
        column = text[i] == '\n' ? 1 : column + ((text[i] & 0xC0) != 0x80);
    }
    REQUIRE(yynode_line(node) == line && yynode_column(node) == column);
}

/* `walk` has just entered the node, and `next` counts the nodes that have been left. */
static int check_node(const char *text, yynode node, yywalk *walk, size_t *next)
{
    const size_t depth = walk->depth;
    int has_error =
        yynode_kind(node) == YYKIND_error || yynode_is_inserted(node) || yynode_is_skipped(node);
    yynode previous = yytree_node(NULL, 0);
    size_t count = 0;
    size_t covered = yynode_start(node);
    REQUIRE(same(walk->node, node) && !walk->leaving);
    REQUIRE(yynode_length(node) == yynode_end(node) - yynode_start(node));
    REQUIRE(yynode_length(node) == 0 || yynode_text(node) == text + yynode_start(node));
    check_point(text, node);
    for (yynode child = yynode_first_child(node); !yynode_is_null(child);
         child = yynode_next_sibling(child)) {
        REQUIRE(yynode_start(child) >= covered);
        for (; covered < yynode_start(child); covered++)
            REQUIRE(same(yytree_node_at(node.tree, covered), node));
        covered = yynode_end(child);
        REQUIRE(same(yynode_parent(child), node) && same(yynode_child(node, count++), child));
        REQUIRE(same(yynode_previous_sibling(child), previous));
        REQUIRE(yywalk_next(walk) && walk->depth == depth + 1);
        has_error |= check_node(text, child, walk, next);
        previous = child;
    }
    REQUIRE(covered <= yynode_end(node));
    for (; covered < yynode_end(node); covered++)
        REQUIRE(same(yytree_node_at(node.tree, covered), node));
    REQUIRE(yynode_child_count(node) == count && same(yynode_last_child(node), previous));
    REQUIRE(yywalk_next(walk) && walk->leaving && same(walk->node, node));
    REQUIRE(same(yytree_node(node.tree, (*next)++), node));
    REQUIRE(yynode_has_error(node) == has_error);
    return has_error;
}

static void print_spans(const yytree *tree)
{
    for (size_t i = 0; i + 1 < yytree_node_count(tree); i++) {
        const yynode node = yytree_node(tree, i);
        printf("%s %d %zu", yynode_name(node), yynode_alternative(node), yynode_child_count(node));
        if (yynode_length(node) > 0)
            printf(" %zu-%zu", yynode_start(node), yynode_end(node));
        printf("\n");
    }
}

static int show(const char *format, const char *path)
{
    FILE *file = fopen(path, "rb");
    REQUIRE(file != NULL);
    yytree *tree = yytree_read(file);
    REQUIRE(tree != NULL && fclose(file) == 0);
    const yynode root = yytree_root(tree);
    yywalk walk = yywalk_start(root);
    size_t count = 0;
    REQUIRE(yywalk_next(&walk));
    const int is_broken = check_node(yynode_text(root), root, &walk, &count);
    REQUIRE(!yywalk_next(&walk) && count == yytree_node_count(tree));
    REQUIRE(yynode_is_null(yynode_parent(root)) && yynode_is_null(yynode_next_sibling(root)));
    REQUIRE(!is_broken || yytree_error_count(tree) > 0);
    if (strcmp(format, "spans") == 0)
        print_spans(tree);
    else
        yytree_print(tree, strcmp(format, "json") == 0 ? YYTREE_JSON : YYTREE_SEXP, stdout);
    yytree_print_errors(tree, path, stdout);
    const int failed = yytree_error_count(tree) > 0;
    yytree_free(tree);
    return failed;
}

int main(int argc, char **argv)
{
    int failed = 0;
    for (int i = 2; i < argc; i++)
        failed |= show(argv[1], argv[i]);
    return failed;
}
