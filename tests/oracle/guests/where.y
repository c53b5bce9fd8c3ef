/* Prints where its action is. */
%code {
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
}
%token WORD
%%
top : WORD
    | %empty { printf("%s:%d\n", __FILE__, __LINE__); } ;
%%
int main(void) { return yyparse(); }
