/* Unit rules that form a cycle, which the default resolution of conflicts never enters. */
%{
#include "trap.h"
%}
%%
top : a ';' { printf("%c", $1); } ;
a   : b | 'a' ;
b   : a | 'b' ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("a;", yyparse());
    PARSE("b;", yyparse());
    return 0;
}
