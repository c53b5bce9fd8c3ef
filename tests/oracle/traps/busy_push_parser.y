/* yyparse fails silently while the one impure push parser exists. */
%define api.push-pull both
%code {
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *m) { printf("yyerror: %s\n", m); }
}
%%
doc: %empty;
%%
int main(void)
{
    yypstate *held = yypstate_new(); /* an impure parser has room for one */
    printf("yyparse: %d\n", yyparse());
    yypstate_delete(held);
    return 0;
}
