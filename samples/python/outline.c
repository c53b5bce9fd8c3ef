/* outline [FILE]: prints the classes and functions of a Python file, and its syntax errors. */
#include "python.tab.h"

static int is_definition(yynode node)
{
    return yynode_kind(node) == YYKIND_class || yynode_kind(node) == YYKIND_function;
}

static void print_outline(const yytree *tree)
{
    int depth = 0;
    for (yywalk walk = yywalk_start(yytree_root(tree)); yywalk_next(&walk);) {
        if (!is_definition(walk.node))
            continue;
        if (!walk.leaving) {
            const yynode name = yynode_child_by_field(walk.node, YYFIELD_name);
            printf("%4zu  %*s%s %.*s\n", yynode_line(name), 2 * depth, "", yynode_name(walk.node),
                   (int)yynode_length(name), yynode_text(name));
        }
        depth += walk.leaving ? -1 : 1;
    }
}

int main(int argc, char **argv)
{
    const char *path = argc > 1 ? argv[1] : "<stdin>";
    FILE *file = argc > 1 ? fopen(path, "rb") : stdin;
    yytree *tree = file != NULL ? yytree_read(file) : NULL;
    if (tree == NULL) {
        perror(path);
        return 2;
    }
    yytree_print_errors(tree, path, stderr);
    print_outline(tree);
    const int failed = yytree_error_count(tree) > 0;
    yytree_free(tree);
    fclose(file);
    return failed;
}
