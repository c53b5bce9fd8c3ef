%option noyywarp c++ prefix=foo
%option tables-file="t" outfile yylineno="1" prefix="1a"
%optoin stack
%x STRING STRING my-mode 1st
%top int
#include <stdio.h>
digit [0-9]
digit [0-7]
empty
open (a
%%
{digt}+         return 1;
<STRNG>a        return 2;
<STRING a       return 3;
<=              return 4;
[z-a]           return 5;
{open}          return 6;
a/b/c           return 7;
"abc            return 8;
<STRING><<EOF>> return 9;
<STRING><<EOF>> return 10;
<STRING>{
x               { if (1) {
                  return 11; }
