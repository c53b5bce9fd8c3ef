/* Ten million tokens: a tenth of them nest, and the rest are a list with errors in it. */
%code {
#include <stdio.h>
static int yylex(YYSTYPE *value, long *left);
static void yyerror(long *left, const char *message) { (void)left, (void)message; }
}
%code top {
#define YYMAXDEPTH 2000000
}
%define api.pure full
%define api.value.type {long}
%param {long *left}
%%
top   : nest { printf("%ld\n", $1); } ;
nest  : items | '[' nest ']' { $$ = $2 + 2; } ;
items : %empty { $$ = 0; } | items sum ';' { $$ = $1 + $2 + 1; } | items error ';' { $$ = $1 + 2; } ;
sum   : term | sum '+' term { $$ = $1 + $3 + 1; } ;
term  : atom | term '*' atom { $$ = $1 + $3 + 1; } ;
atom  : 'n' | '(' sum ')' { long escapes[8] = {$2}; long *volatile at = escapes; $$ = *at + 2; } ;
%%
enum { TOKENS = 10000000, NESTING = 500000 };

static int yylex(YYSTYPE *value, long *left)
{
    static const char item[] = "n+(n*n)*n;n*n;(n);?;";
    const long position = TOKENS - (*left)--;
    *value = 1;
    if (position < NESTING)
        return '[';
    if (position >= TOKENS - NESTING)
        return position < TOKENS ? ']' : 0;
    return item[position % 20];
}

int main(void)
{
    long left = TOKENS;
    return yyparse(&left);
}
