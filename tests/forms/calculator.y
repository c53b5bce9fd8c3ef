/* Inlining, with no list or option that needs pici's own parser. */
%code {
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%union { int number; double real; }
%token <number> DIGIT
%type <number> sum atom sign
%left '+' '-'
%left '*' '%'
%precedence NEGATE
%locations
%rule %inline operator: '+' { + } | '-' { - } | '*' { * } | '%' { % } ;
%rule %inline sign: '-' %prec NEGATE { $$ = -1; } | '~' '~' %prec NEGATE { $$ = -2; } ;
%rule widened(X) <real>: X { $$ = $1; } ;
%rule %inline noted(X) <number>: X <number>{ $$ = 10 * $X; }[tens] '!' { $$ = $tens + 1; } ;
%%
lines: line* ;
line: sum ';'                          { printf("%d\n", $sum); }
    | 'h' widened(sum) ';'             { printf("%.1f\n", $widened / 2); }
    | 'o' DIGIT? ';'                   { printf("%d\n", $DIGIT); }
    | 'n' noted(DIGIT)[a] noted(DIGIT)[b] ';'  { printf("%d %d at %d-%d\n", $a, $b, @b.first_column, @b.last_column); }
    | 'm' DIGIT <number>{ $$ = $2 + 1; } ioption(DIGIT)[last] ';'  { printf("%d %d\n", $3, $last); }
    ;
sum: atom
   | sum operator sum  { $$ = $1 $2 $3; }
   | sign sum          { $$ = $sign * $2; }
   ;
atom: (DIGIT | delimited('(', sum, ')') | '|' sum '|' { $$ = $2 < 0 ? -$2 : $2; }) ;
%%
static int yylex(void)
{
    const int c = getchar();
    yylloc.first_column = ++yylloc.last_column;
    yylval.number = c - '0';
    return c == EOF ? 0 : c >= '0' && c <= '9' ? DIGIT : c;
}

int main(void)
{
    return yyparse();
}
