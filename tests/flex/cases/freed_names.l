/* A name that an option leaves out is free for the user. */
%option noyywrap noinput nounput nounistd never-interactive
%option noyyget_text noyyget_leng noyyset_lineno noyyget_in noyyset_out noyyget_debug
%option noyy_scan_string noyy_push_state noyy_pop_state noyy_top_state
%{
static int input = 1, yyunput = 2, isatty = 3, yyget_text_calls = 4;
%}
%%
.   printf("%d\n", input + yyunput + isatty + yyget_text_calls);
%%
int main(void)
{
    yy_scan_bytes("a", 1);
    yylex();
    return yylex_destroy();
}
