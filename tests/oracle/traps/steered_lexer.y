/* Actions switch the lexer's mode, so a token read too early or too late comes out wrong. */
%{
#include "trap.h"
static int quoting;
%}
%token TEXT
%%
items : %empty | items item ;
item  : open texts '>' { quoting = 0; printf("close"); }
      | '!' { quoting = 1; } TEXT { quoting = 0; }
      | 'a' { printf("short"); }
      | 'a' 'b' { printf("long"); }
      | unit
      ;
unit  : deeper ;
deeper: 'u' ;
open  : '<' { quoting = 1; printf("open"); } ;
texts : %empty { printf("none"); } | texts TEXT { printf("text"); } ;
%%
int yylex(void)
{
    const int c = next_character();
    return quoting && c != '>' && c != 0 ? TEXT : c;
}
void yyerror(const char *message) { printf("[%s]", message); }
int main(void)
{
    PARSE("a<ab!>ab!<ua", yyparse());
    PARSE("<>u<a", yyparse());
    return 0;
}
