/* Recovery pops states that no goto needs, and each popped value goes to its own destructor. */
%{
#include "trap.h"
%}
%destructor { printf("~token %c", $$); } 'a' 'b' 'c' 'd'
%destructor { printf("~wrapped %c", $$); } wrapped
%destructor { printf("~inner %c", $$); } inner
%destructor { printf("~top"); } top
%%
top     : %empty { $$ = 0; } | top item ;
item    : 'a' wrapped 'c' 'd' { printf("item"); }
        | 'a' wrapped 'A' { YYABORT; }
        | 'a' wrapped 'c' 'B' { YYACCEPT; } 'c'
        | 'a' wrapped 'E' { YYERROR; }
        | error ';'
        ;
wrapped : inner ;
inner   : 'b' ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("abcdabcadd;abcd", yyparse());
    PARSE("abA", yyparse());
    PARSE("abcB", yyparse());
    PARSE("abEb;", yyparse());
    PARSE("abc", yyparse());
    return 0;
}
