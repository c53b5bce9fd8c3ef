%option noyywrap
%{
#include "sum_parser.h"
%}
%%
[0-9]+  yylval = atoi(yytext); return NUMBER;
[ \n]
.       return *yytext;
