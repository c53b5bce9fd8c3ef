/* Macros hide the parser's own names, the undocumented ones too, from the action's text. */
%{
#include "trap.h"
#define GIVE_UP YYABORT
#define REFUSE YYERROR
#define LAST yyvsp[0]
#define BEFORE yyvsp[-1]
#define RESULT yyval
#define WHERE yyloc
#define LAST_PLACE yylsp[0]
#define LEFT_SIDE yytname[yyr1[yyn]]
%}
%locations
%token-table
%%
items : %empty | items item { printf("=%d@%d", $2, @2.first_line); } ;
item  : 'g' { GIVE_UP; }
      | 'r' { REFUSE; }
      | 'a' 'b' { RESULT = LAST + BEFORE; WHERE.first_line = LAST_PLACE.first_line + 8; }
      | named
      | error ';' { RESULT = -1; }
      ;
named : 'n' { printf("%s", LEFT_SIDE); } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("abnr?;abgab", yyparse());
    return 0;
}
