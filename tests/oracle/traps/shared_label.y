/* One action jumps into another, which then finishes the first one's rule. */
%{
#include "trap.h"
%}
%%
items : %empty | items a 'x' { printf("a %d", $2); } | items b 'y' { printf("b %d", $2); } ;
a     : 'a' { $$ = 1; goto shared; } | 'A' 'A' 'A' { $$ = 3; goto shared; } ;
b     : 'b' 'b' { $$ = 2; shared: $$ += 10; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("axbbyAAAxax", yyparse());
    PARSE("ay", yyparse());
    return 0;
}
