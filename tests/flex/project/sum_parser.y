%{
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token NUMBER
%%
all: sum { printf("%d\n", $1); };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
%%
int main(void) { return yyparse(); }
