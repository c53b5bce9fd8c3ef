/* The user's macros and conditions may have any name that flex's scanner leaves alone. */
%option noyywrap yylineno stack
%x text length limit cursor state mode start end count bytes rule
%{
#define data 1 +
#define next 2 +
#define first 3 +
#define value 4 +
#define word 5 +
#define mask 6 +
%}
%%
if|else|while|for|do|return|break|case|goto printf("keyword\n");
[a-z]+          printf("%d\n", data next first value word mask 0); BEGIN(limit);
<limit>[^\n]*   BEGIN(INITIAL);
%%
int main(void)
{
    yy_scan_string("while other things\n");
    yylex();
    return yylex_destroy();
}
