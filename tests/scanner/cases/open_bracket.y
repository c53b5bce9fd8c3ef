/* Prints each statement's first line, and each error. */
%define api.pure full
%define parse.error detailed
%locations
%code {
#include <stdio.h>
static void yyerror(const YYLTYPE *at, const char *message)
{
    printf("%d.%d %s\n", at->first_line, at->first_column, message);
}
}
%token NAME "name" INDENT "indent" DEDENT "dedent" NEWLINE "end of line"
%indentation INDENT DEDENT NEWLINE '(' ')'
%sync NEWLINE
%pattern NAME /[a-z]+/
%skip / +/
%%
statements: statement { printf("%d\n", @1.first_line); }
          | statements statement { printf("%d\n", @2.first_line); };
statement: NAME '=' sum NEWLINE
         | "if" sum ':' NEWLINE INDENT statements DEDENT
         /* error rule */
         ;
sum: term | sum '+' term;
term: NAME | '(' sum ')';
%%
int main(void)
{
    return yyparse();
}
