/* Dotted tags, typed mid-rule actions, named references, and %{ %} after %union. */
%{
#include "trap.h"
%}
%union { struct { const char *string; int number; } v; double real; }
%{
static YYSTYPE latest;
%}
%token <v.number> 'n'
%type <v.string> word
%%
top  : word[left] <real>{ $$ = 1.5; }[half] 'n'[count] { $<v.number>$ = $count + 1; } word[right.most]
       { latest.real = $half; printf("%s %g %d %s", $left, latest.real, $<v.number>4, $[right.most]); }
     ;
     | 'n'
word : 'w' { $word = "word"; }
%%
int yylex(void) { return yylval.v.number = next_character(); }
void yyerror(const char *message) { printf("[%s]", message); }
int main(void)
{
    PARSE("wnw", yyparse());
    PARSE("n", yyparse());
    return 0;
}
