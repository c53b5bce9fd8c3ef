/* In an impure parser, actions and their helpers read, replace and drop the lookahead. */
%{
#include "trap.h"
static void drop_lookahead(void);
static void parse_inner(void);
%}
%token NAMED 1000
%%
items : %empty | items item ;
item  : 's' { printf("sees %d", yychar); } | 's' '+'
      | 'd' { drop_lookahead(); }          | 'd' '+'
      | 'r' { yychar = NAMED; yylval = 7; } | 'r' '+'
      | 'p' { yychar = yylex(); printf("peeks %d", yychar); }
      | 'k' { while (yylex() != ';') {} }
      | 'n' { parse_inner(); }             | 'n' '+'
      | 'm' { parse_inner(); }
      | 'e' { yychar = YYEOF; }
      | NAMED { printf("named %d, held %d", $1, yychar == YYEMPTY); }
      | error ';' { printf("errors %d", yynerrs); yyerrok; }
      ;
%%
PLAIN_SUPPORT
static void drop_lookahead(void) { yyclearin; }
static void parse_inner(void)
{
    const char *outer = rest;
    const int held = yychar;
    PARSE("ss?;", yyparse());
    rest = outer;
    yychar = held;
}
int main(void)
{
    PARSE("d?sd?;ds+", yyparse());
    PARSE("sd?rspps+k??;s", yyparse());
    PARSE("nsms?;", yyparse());
    PARSE("e???", yyparse());
    PARSE("s?", yyparse());
    printf("after: %d %d\n", yychar, yynerrs);
    return 0;
}
