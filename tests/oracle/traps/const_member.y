/* A parameter that cannot be assigned. */
%code requires { struct options { const int verbose; }; }
%code {
#include <stdio.h>
static const char *in = "x";
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(struct options o, const char *m) { puts(m); }
}
%parse-param {struct options o}
%%
s: 'x' { printf("%d\n", o.verbose); };
%%
int main() { struct options o = {3}; return yyparse(o); }
