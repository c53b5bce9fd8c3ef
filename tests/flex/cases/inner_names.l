/* Names that the manual leaves out, and real scanners use. */
%option noyywrap reentrant stack
%x QUOTED
%%
[a-z]+  {
    printf("%s at %d of %d, before '%c'\n", yytext,
           (int)(yytext - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf), (int)yyg->yy_n_chars,
           yyg->yy_hold_char);
    printf("%d %d\n", (int)(yyg->yy_c_buf_p - yytext), (int)(yy_cp - yy_bp));
    return 1;
}
\"      yy_push_state(QUOTED, yyscanner); printf("%d %d\n", yyg->yy_start, yyg->yy_start_stack_ptr);
<QUOTED>\"  yy_pop_state(yyscanner);
\n      printf("%d %d\n", YY_CURRENT_BUFFER->yy_is_interactive, YY_CURRENT_BUFFER->yy_input_file == NULL);
%%
int main(void)
{
    char text[] = "one two,\"x\"\nthree.\0";
    yyscan_t scanner;
    yylex_init(&scanner);
    struct yyguts_t *yyg = (struct yyguts_t *)scanner;
    printf("%d\n", yy_scan_buffer(text, sizeof text - 1, scanner) == NULL);
    yy_scan_buffer(text, sizeof text, scanner);
    while (yylex(scanner))
        printf("the text is now %s, and the token lies %d in\n", text, (int)(yyg->yytext_r - text));
    printf("%s\n", text);
    return yylex_destroy(scanner);
}
