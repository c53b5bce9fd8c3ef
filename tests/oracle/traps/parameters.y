/* Parameters of any type and name are in scope in all user code, and keep what is assigned. */
%{
#define OWN_PROTOTYPES
#include "trap.h"
typedef int Function(int);
static int yylex(int *value, int state, const char *stack);
static void yyerror(int state, int (*top)(int), const int token[], const char *const stack,
                    const char *message);
%}
%define api.pure full
%parse-param {int state} {Function *top} {const int token[2]} {const char *const stack}
%lex-param {int state} {const char *stack}
%initial-action { state += 100; }
%destructor { printf("~%d", state); } 'd'
%%
items : %empty | items item ;
item  : 'i' { state++; }
      | 'f' { printf("%d", top(token[1])); }
      | 'p' { int *alias = &state; *alias *= 2; }
      | 'd' 'd'
      ;
%%
static int yylex(int *value, int state, const char *stack)
{
    printf("%s%d", stack, state);
    return *value = next_character();
}
static void yyerror(int state, int (*top)(int), const int token[], const char *const stack,
                    const char *message)
{
    printf("[%s %d %d %s]", message, state, top(token[0]), stack);
}
static int square(int n) { return n * n; }
int main(void)
{
    const int pair[] = {3, 4};
    PARSE("iifpid?", yyparse(1, square, pair, "#"));
    return 0;
}
