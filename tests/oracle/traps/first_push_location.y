/* In a push parser the initial action's @$ is the first token's location, and not yylloc. */
%{
#define OWN_PROTOTYPES
#include "trap.h"
#define yyerror(place, message) printf("[%s at %d]", message, (place)->first_line)
%}
%define api.pure full
%define api.push-pull push
%locations
%initial-action { (@$).first_line += 70; }
%%
top : { printf("%d %d ", yylloc.first_line, @0.first_line); } 'a' { printf("%d", @2.first_line); YYNOMEM; } ;
%%
int main(void)
{
    yypstate *state = yypstate_new();
    YYLTYPE place = {7, 1, 7, 2};
    YYSTYPE value = 0;
    PARSE("a", yypush_parse(state, 'a', &value, &place));
    yypstate_delete(state);
    return 0;
}
