/* %initial-action runs after the first token is pushed: it changes that token's location, in the
 * caller's variable too, but not its value. */
%{
#define OWN_PROTOTYPES
#include "trap.h"
%}
%code { static void yyerror(YYLTYPE *place, const char *message); }
%locations
%define api.pure full
%define api.push-pull push
%initial-action { (@$).first_line = 77; $$ = 66; }
%%
top : 'a' { printf("%d at %d\n", $1, @1.first_line); } ;
%%
static void yyerror(YYLTYPE *place, const char *message) { printf("[%s]", message); }
int main(void)
{
    YYSTYPE value = 5;
    YYLTYPE place = {6, 6, 6, 6};
    yypstate *state = yypstate_new();
    yypush_parse(state, 'a', &value, &place);
    printf("the caller has %d at %d\n", value, place.first_line);
    yypstate_delete(state);
    return 0;
}
