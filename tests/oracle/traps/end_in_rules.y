/* The token numbered 0 may stand in a rule, and is then read again. */
%{
#include "trap.h"
%}
%token END 0
%%
lines : line | lines line ;
line  : 'a' stop { printf("line"); } | error stop { printf("bad"); } ;
stop  : ';' | END { printf("end"); static int times; if (++times > 9) YYABORT; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("a;a", yyparse());
    PARSE("a;", yyparse());
    PARSE("aa", yyparse());
    return 0;
}
