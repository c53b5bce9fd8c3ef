/* Prints the tree of a text with indentation, and then its errors. */
%define api.tree
%indentation INDENT DEDENT NEWLINE '(' ')' '[' ']'
%pattern NAME /[a-z]+/
%pattern NUMBER /[0-9]+/
%skip /[ \t]+/
%describe value "a value"

%%

file: statement* ;
statement:
    NAME '=' value NEWLINE
  | call NEWLINE
  | "while" value ':' block
  | "if" value ':' block ("else" ':' block)?
  ;
block: NEWLINE INDENT statement+ DEDENT ;
call: NAME '(' values ')' ;
values: %empty | value (',' value)* ;
value: NAME | NUMBER | call | '(' value ')' | '[' values ']' ;

%%

int main(void)
{
    yytree *tree = yytree_read(stdin);
    const int failed = yytree_error_count(tree) > 0;
    yytree_print(tree, YYTREE_SEXP, stdout);
    fflush(stdout);
    yytree_print_errors(tree, "input", stderr);
    yytree_free(tree);
    return failed;
}
