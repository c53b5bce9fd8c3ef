/* What alloca gave one action outlasts a recovery. */
%{
#include <stdio.h>
#include <string.h>
#include <alloca.h>
static const char *in = "n?;";
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(const char *m) { printf("%s\n", m); }
%}
%define api.value.type {char *}
%%
top: name stmt { printf("name=[%.20s]\n", $1); };
name: 'n' { $$ = strcpy(alloca(16), "hello, world"); };
stmt: 'x' ';' | error ';';
%%
int main(void) { return yyparse(); }
