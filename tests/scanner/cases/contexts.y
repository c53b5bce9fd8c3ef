/* Anchors, and each way to cut a token from what must follow it. */
%{
#include <stdio.h>
#define SHOW(kind) printf("%s:%.*s\n", kind, (int)yyleng, yytext)
static void yyerror(const char *message) { puts(message); }
%}
%locations
%skip /^#[a-z]+/            { SHOW("directive"); }
%skip /^ +/                 { SHOW("indent"); }
%skip /[a-z]+$/             { SHOW("last"); printf("%d.%d\n", @$.last_line, @$.last_column); }
%skip /[0-9]+(?=\.\.)/      { SHOW("bound"); }
%skip /if(?= *\()/          { SHOW("if"); }
%skip /ZX*(?=XY*)/          { SHOW("overlap"); }
%skip /[0-9]+\.[0-9]*/      { SHOW("real"); }
%skip /[a-z]+|[#XY]/        { SHOW("other"); }
%skip /[ \n(.]/
%%
start: %empty;
%%
int main(void) { return yyparse(); }
