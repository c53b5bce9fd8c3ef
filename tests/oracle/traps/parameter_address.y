/* One action takes a parameter's address, and others write through it. */
%{
#include <stdio.h>
static const char *in = "xxx"; static int *counter;
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(int n, const char *m) { printf("%s\n", m); }
%}
%parse-param {int n}
%%
top: { counter = &n; } xs { printf("n=%d\n", n); };
xs: %empty | xs 'x' { ++*counter; };
%%
int main(void) { return yyparse(10); }
