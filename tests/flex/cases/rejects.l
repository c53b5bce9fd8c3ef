/* REJECT goes through the rules of each length, down to the default rule. */
%option noyywrap yylineno
%%
a       |
ab      |
abc     printf("[%s]", yytext); REJECT;
[a-c]+  printf("(%s)", yytext); REJECT;
x\n+    printf("{%d}", yylineno); REJECT;
x\n/\n  printf("<%d>", yylineno); REJECT;
%%
int main(void)
{
    yy_scan_string("abcab x\n\n\nb");
    yylex();
    printf("%d\n", yylineno);
    return yylex_destroy();
}
