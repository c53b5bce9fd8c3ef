/* How a tree's time and memory grow with the length and the depth of the text. */
%define api.tree
%pattern NUMBER /[0-9]+/
%code top {
#include <stdlib.h>
#include <string.h>
#include <time.h>

static size_t held; /* By the largest block, which is the array of nodes. */

static void *counted_realloc(void *block, size_t size)
{
    held = block != NULL || size > held ? size : held;
    return realloc(block, size);
}
#define YYTREE_REALLOC counted_realloc
}
%%
value: NUMBER | '[' separated_list(',', value) ']' ;
%%
static size_t make_text(char *text, size_t items, int is_deep)
{
    size_t length = 0;
    for (size_t i = 0; i < items; i++) {
        const char *item = is_deep || i == 0 ? "[123," : "[12],";
        memcpy(text + length, item, 5);
        length += 5;
    }
    text[length++] = '0';
    memset(text + length, ']', is_deep ? items : 1);
    return length + (is_deep ? items : 1);
}

int main(void)
{
    enum { MOST_ITEMS = 10000000 };
    char *text = malloc(6 * (size_t)MOST_ITEMS + 2);
    puts("text      nodes   ns a node  bytes a node");
    for (int is_deep = 0; text != NULL && is_deep < 2; is_deep++) {
        for (size_t items = MOST_ITEMS / 1000; items <= MOST_ITEMS; items *= 10) {
            const size_t length = make_text(text, items, is_deep);
            double best = 1e9;
            size_t nodes = 0;
            for (int pass = 0; pass < 5; pass++) {
                const clock_t start = clock();
                held = 0;
                yytree *tree = yytree_parse(text, length);
                if (tree == NULL || yytree_error_count(tree) > 0)
                    return 1;
                nodes = yytree_node_count(tree);
                yytree_free(tree);
                const double time = (double)(clock() - start) / CLOCKS_PER_SEC;
                best = time < best ? time : best;
            }
            printf("%-5s %9zu %11.1f %13.1f\n", is_deep ? "deep" : "long", nodes,
                   best * 1e9 / (double)nodes, (double)held / (double)nodes);
        }
    }
    free(text);
    return 0;
}
