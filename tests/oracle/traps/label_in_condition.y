/* A label that a preprocessor line precedes is jumped to from another action. */
%{
#include <stdio.h>
#define FEATURE
static const char *in = "n+(n-n)";
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(const char *m) { puts(m); }
%}
%%
e: t | e '+' t {
#ifdef FEATURE
 binary:
#endif
   puts("binary"); } | e '-' t { $$ = 2; };
t: 'n' { $$ = 1; } | '(' e ')' { goto binary; };
%%
int main(void) { return yyparse(); }
