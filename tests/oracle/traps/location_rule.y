/* YYLLOC_DEFAULT sees a contiguous array with Rhs[0], at every reduction, with or without action. */
%{
#include "trap.h"
#define YYLTYPE int
#define YYLLOC_DEFAULT(current, rhs, n)                        \
    do {                                                       \
        const int *places = &YYRHSLOC(rhs, 0);                 \
        printf("(");                                           \
        for (int i = recovering ? 1 : 0; i <= (n); i++)        \
            printf(" %d", places[i]);                          \
        printf(")");                                           \
        (current) = (n) ? places[1] : -places[0];              \
        recovering = 0;                                        \
    } while (0)
#define YYRHSLOC(rhs, k) ((rhs)[k])
static int recovering;
%}
%locations
%initial-action { @$ = 100; }
%%
top   : chain empty 'b' { printf("%d %d", @$, @2); } | 'x' 'y' error 'b' ;
chain : link ;
link  : 'a' ;
empty : %empty ;
%%
int yylex(void)
{
    yylloc = (int)strlen(rest) + 1;
    return next_character();
}
void yyerror(const char *message) { printf("[%s]", message); recovering = 1; }
int main(void)
{
    PARSE("ab", yyparse());
    PARSE("xyb", yyparse());
    return 0;
}
