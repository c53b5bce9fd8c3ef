/* Traces go through YYFPRINTF, %printer and the old YY_LOCATION_PRINT. */
%{
#include "trap.h"
#define YYDEBUG 1
#define YYFPRINTF(stream, ...) ((void)(stream), printf(__VA_ARGS__))
#define YY_LOCATION_PRINT(stream, place) YYFPRINTF(stream, "line %d", (place).first_line)
%}
%locations
%printer { YYFPRINTF(yyoutput, "'%c' at %d", $$, @$.first_line); } 'a' item
%%
items : item | items item { yydebug = $2 != 'q'; } ;
item  : 'a' | 'q' | error ';' { $$ = 'e'; } ;
%%
PLAIN_SUPPORT
int main(void)
{
    yydebug = 1;
    PARSE("aa?;qa", yyparse());
    return 0;
}
