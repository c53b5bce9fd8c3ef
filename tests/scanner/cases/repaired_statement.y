/* Each parse takes one statement, while repair has read into the next ones. */
%code {
#include <stdio.h>
static int done;
static void yyerror(const char *message) { puts(message); }
}
%define parse.recovery repair
%locations
%mode QUOTED
%token NUM
%pattern NUM /[0-9]/ { $$ = *yytext - '0'; }
%skip /'/ { YYBEGIN(QUOTED); }
%skip <QUOTED> /[^']+/
%pattern <QUOTED> NUM /'/ { YYBEGIN(INITIAL); $$ = 100; }
%skip /[ \n]+/
%%
all: one | all one;
one: '=' sum ';' { printf("%d@%d.%d\n", $2, @1.first_line, @1.first_column); YYACCEPT; }
   | sum '!' { printf("%d!\n", $1); YYACCEPT; }
   | '.' { done = 1; YYACCEPT; }
   ;
sum: NUM | sum '+' NUM { $$ = $1 + $3; };
%%
int main(void)
{
    for (int parses = 0; !done && parses < 100000; parses++)
        yyparse();
    return 0;
}
