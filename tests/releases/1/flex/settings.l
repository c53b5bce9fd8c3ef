/* The tokens of settings.y. */

%option reentrant bison-bridge bison-locations yylineno
%option noyywrap noinput nounput nodefault

%{
#include "settings.tab.h"

#define YY_USER_ACTION yylloc->first_line = yylloc->last_line = yylineno;
#define WITH_TEXT(token) ((yylval->text = strdup(yytext)) != NULL ? (token) : YYUNDEF)
%}

%%

[[:space:]]+|#.*            ;
[[:alpha:]_][[:alnum:]_]*   return WITH_TEXT(NAME);
-?[0-9]+(\.[0-9]+)?         return WITH_TEXT(NUMBER);
\"([^"\\\n]|\\.)*\"         return WITH_TEXT(STRING);
[={};]                      return yytext[0];
.                           return YYUNDEF;
