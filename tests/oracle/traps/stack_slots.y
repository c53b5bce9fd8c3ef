/* $n is an lvalue, $$ starts as $1, and $0 and $-n read below the rule. */
%{
#include "trap.h"
static int *kept;
static void twice(int *value) { *value *= 2; }
%}
%locations
%%
top   : 'a' 'b' 'c' 'd' 'e' 'f' 'g' below { printf("%d %d %d", $1, $7, $8); }
      | 'p' { kept = &$1; } poke { printf("%d", $1); }
      | 't' 'u' { twice(&$2); $1++; printf("%d %d %d", $$, $1, $2); }
      | first 'w' { printf("%d", $1); }
      ;
below : inner ;
inner : 'h' { printf("%c%c%c%c %d ", $0, $-0, $-1, $-6, @0.first_column); $-6 = 1; $0 = 2; } ;
poke  : 'q' { *kept = 99; } ;
first : 'v' 'x' 'y' { printf("%d ", $$); } ;
%%
int yylex(void)
{
    yylloc.first_column = (int)strlen(rest);
    return yylval = next_character();
}
void yyerror(const char *message) { printf("[%s]", message); }
int main(void)
{
    PARSE("abcdefgh", yyparse());
    PARSE("pq", yyparse());
    PARSE("tu", yyparse());
    PARSE("vxyw", yyparse());
    return 0;
}
