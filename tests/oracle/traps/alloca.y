/* With YYSTACK_USE_ALLOCA the stack still grows. */
%{
#include "trap.h"
#define YYSTACK_USE_ALLOCA 1
#define YYINITDEPTH 4
%}
%%
top  : nest { printf("depth %d", $1); } ;
nest : %empty { $$ = 0; } | '(' nest ')' { $$ = $2 + 1; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("(((((((((((((((((((())))))))))))))))))))", yyparse());
    return 0;
}
