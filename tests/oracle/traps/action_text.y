/* An action is emitted once and is no macro's argument, so it may hold any statement. */
%{
#include "trap.h"
%}
%%
items  : %empty | items item ;
item   : count | 'x' count 'x' | 'y' count
       | 'l' { int n = 3; again: if (--n) goto again; printf("label %d", n); }
       | '#' {
#if 0
               printf("never");
#else
#define LATER(a, b) ((a) * (b))
               int pair[] = {1, 2}, sum = pair[0] + pair[1];
               printf("sum %d", sum);
#endif
             }
       | 'u' { printf("macro %d", LATER(6, 7)); }
       | broken { printf("value %d", $1); }
       | 'r' { return 42; }
       | 'z' { return 0; }
       | '-' { return -1; }
       | '/' { printf("comment"); // }
             }
       ;
count  : 'c' { static int calls; printf("call %d", ++calls); } ;
broken : 'b' { $$ = 5; if ($1) break; $$ = 6; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("cxcxycl#ub/", yyparse());
    PARSE("crc", yyparse());
    PARSE("czc", yyparse());
    PARSE("c-c", yyparse());
    return 0;
}
