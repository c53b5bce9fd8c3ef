/* A yyoverflow handler sees Bison's type of state, and may report and return from yyparse. */
%{
#include "trap.h"
#define YYINITDEPTH 4
static signed char states[16];
static int values[16];
static int grow(signed char **old_states, int **old_values, long used)
{
    if (*old_states == states)
        return 0;
    *old_states = memcpy(states, *old_states, (size_t)used);
    *old_values = memcpy(values, *old_values, (size_t)used * sizeof(int));
    printf("(%ld slots)", used);
    return 1;
}
#define yyoverflow(message, states, state_bytes, values, value_bytes, size) \
    do {                                                                    \
        if (!grow(states, values, state_bytes)) {                           \
            yyerror(message);                                               \
            if (*rest == 'a')                                               \
                YYABORT;                                                    \
            return 7;                                                       \
        }                                                                   \
        *(size) = 16;                                                       \
    } while (0)
%}
%destructor { printf("~"); } '('
%%
nest : %empty { $$ = 0; } | '(' nest ')' { $$ = $2 + 1; printf("%d", $$ + $1 - '('); } ;
%%
PLAIN_SUPPORT
int main(void)
{
    PARSE("(((((())))))", yyparse());
    PARSE("(((((((((((((((((((", yyparse());
    PARSE("(((((((((((((((a", yyparse());
    return 0;
}
