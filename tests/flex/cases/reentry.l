/* An action that calls the scanner, and a caller that moves in the text between calls. */
%option noyywrap
%%
[a-z]+  return 1;
"("     { while (yylex() == 1) printf("inner %s\n", yytext); printf("closed by %s\n", yytext); }
")"     return 2;
"<"     {
    YY_BUFFER_STATE outer = YY_CURRENT_BUFFER, inner = yy_scan_string("in side");
    while (yylex())
        printf("nested %s\n", yytext);
    yy_delete_buffer(inner);
    yy_switch_to_buffer(outer);
}
" "
%%
#ifdef __cplusplus
#define input yyinput
#endif

int main(void)
{
    yy_scan_string("a (b c (d) e) f < long skip!g back h");
    while (yylex()) {
        printf("outer %s\n", yytext);
        if (strcmp(yytext, "long") == 0)
            yyless(2);
        else if (strcmp(yytext, "skip") == 0)
            printf("passed %c\n", input());
        else if (strcmp(yytext, "back") == 0)
            unput('z');
    }
    return yylex_destroy();
}
