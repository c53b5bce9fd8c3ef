/* Under %yacc, tokens are macros: the parser may use no ordinary word of its own. */
%{
#include "trap.h"
%}
%yacc
%locations
%define parse.error verbose
%define parse.lac full
%define parse.trace
%token state stack top value values token symbol size depth count limit result status parser
%token context location length name text i n p s next base end data kind rule cold hot unused
%token noinline always_inline musttail fallthrough message buffer first last code slot frame
%%
all : state | stack | 'a' { printf("a"); } | error ;
%%
#undef message
PLAIN_SUPPORT
int main(void)
{
    rest = "a";
    return yyparse();
}
