/* As AT&T's lex has it: table sizes, an array, and definitions without parentheses. */
%option lex-compat
%p 3000
%n 500
%e 1000
%a 2000
%k 100
%o 3000
%Start OTHER
NAME    [A-Z][0-9]
%%
{NAME}+     printf("name %s on line %d\n", yytext, yylineno);
ab{2}       printf("series %s\n", yytext);
s           printf("%d\n", sizeof yytext == YYLMAX); BEGIN OTHER;
<OTHER>u    unput('a'); printf("%s is kept\n", yytext); BEGIN 0;
%%
int yywrap(void)
{
    return 1;
}

int main(void)
{
    yy_scan_string("A12B3\nabb abab\nC4 s ubab\n");
    yylex();
    return yylex_destroy();
}
