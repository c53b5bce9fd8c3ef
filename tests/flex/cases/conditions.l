/* Scopes, the numbers of conditions, and which <<EOF>> rule each has. */
%option noyywrap stack
%s ONE TWO
%x THREE
%X FOUR
%S FIVE
%%
<ONE,THREE>{
    a       printf("a in %d\n", YY_START);
    <TWO>{
        b   printf("b in %d\n", YYSTATE);
    }
    ^c      puts("c starts a line");
}
<*>[0-5]    BEGIN(*yytext - '0');
<*>"("      yy_push_state(FOUR);
<*>")"      printf("back to %d\n", yy_top_state()); yy_pop_state();
d           printf("d in %d\n", YY_START);
<THREE><<EOF>>  puts("three ends"); BEGIN(FOUR);
<<EOF>>     printf("%d ends\n", YY_START); yyterminate();
%%
int main(void)
{
    printf("%d %d %d %d %d %d\n", INITIAL, ONE, TWO, THREE, FOUR, FIVE);
    yy_scan_string("abd1abd\nc2abd\nc3abdc\nc(d()a)a5d3");
    yylex();
    printf("%d on the stack\n", yy_start_stack_ptr);
    return yylex_destroy();
}
