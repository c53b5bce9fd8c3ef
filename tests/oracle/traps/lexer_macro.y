/* yylex is a macro that changes a parameter. */
%{
#include <stdio.h>
static const char *in = "x\nx\nx";
static int lex(int *line) { while (*in == '\n') in++, ++*line; return *in ? *in++ : 0; }
#define yylex() lex(&line)
void yyerror(int line, const char *m) { puts(m); }
%}
%parse-param {int line}
%%
l: %empty | l 'x' { printf("line %d\n", line); };
%%
int main(void) { return yyparse(1); }
