/* An array keeps the text through unput, and collects what yymore holds. */
%option noyywrap
%array
%{
#define YYLMAX 12
#define YY_FATAL_ERROR(message) (puts(message), exit(0))
%}
%%
[a-c]       yymore();
[0-9]+      printf("%s %d\n", yytext, (int)yyleng);
xyz         unput('7'); unput('a'); printf("%s is kept\n", yytext);
XYZ         yyless(1); printf("%s is left\n", yytext);
%%
int main(void)
{
    yy_scan_string("abc12 xyz XYZ 3 1234567890123 4");
    yylex();
    return yylex_destroy();
}
