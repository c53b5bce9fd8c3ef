/* A tree beside values and destructors, from a lexer of the user's, under a prefix. */
%define api.tree
%define parse.error rich
%define api.prefix {sum_}
%define api.pure full
%define api.value.type {int *}
%param {struct input *input}
%code requires {
struct input {
    const char *text;
    unsigned at;
    int total;
};
}
%code {
#include <stdlib.h>
#include <string.h>

static int sum_lex(SUM_STYPE *value, SUM_LTYPE *place, struct input *input)
{
    while (input->text[input->at] == ' ')
        input->at++;
    const char byte = input->text[input->at];
    place->start = input->at;
    place->end = input->at += byte != '\0';
    if (byte < '0' || byte > '9')
        return byte == '!' ? SUM_error : byte;
    *value = (int *)malloc(sizeof **value);
    **value = byte - '0';
    return DIGIT;
}
}
%token DIGIT
%destructor { free($$); } DIGIT sum
%%
top: sum { input->total = *$1; free($1); } | '.' { YYABORT; } ;
sum:
    DIGIT
  | sum[left] '+' DIGIT[right] {
        if (*$right == 0)
            YYTREE_ERROR("adding nothing");
        *$left += *$right;
        $$ = $left;
        free($right);
    }
  ;
%%
int main(int argc, char **argv)
{
    struct input input = {argv[argc - 1], 0, 0};
    sum_tree *tree = sum_tree_parse(input.text, strlen(input.text), &input);
    const sum_node sum = sum_node_first_named_child(sum_tree_root(tree));
    sum_tree_print(tree, SUM_TREE_SEXP, stdout);
    sum_tree_print_errors(tree, "text", stdout);
    if (sum_node_kind(sum) == SUM_KIND_sum)
        printf("%d, right at %d\n", input.total,
               (int)sum_node_column(sum_node_child_by_field(sum, SUM_FIELD_right)));
    sum_tree_free(tree);
    return 0;
}
