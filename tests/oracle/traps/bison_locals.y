/* The undocumented variables and labels of yyparse that real grammars use. */
%{
#include "trap.h"
#define YYLTYPE int
#define YYLLOC_DEFAULT(current, rhs, n) \
    ((current) = (rhs)[(n) ? 1 : 0], yyerrstatus == 3 ? 0 : printf("(%d)", yyr1[yyn]))
%}
%locations
%%
items : %empty | items item ;
item  : unit
      | 'r' { yyresult = 5; goto yyreturnlab; }
      | 'k' { yyresult = 9; YYACCEPT; }
      | 'e' { goto yyerrorlab; }
      | 's' { printf("%d %d %d %d", yystate, (int)(yyssp - yyss), *yyssp, yytoken); }
      | 's' 's'
      | 'n' { printf("%d", yyerrstatus); }
      | error ';'
      ;
unit  : 'u' ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("usue;nnnr", yyparse());
    PARSE("k", yyparse());
    return 0;
}
