/* Parameters of every shape, changed by actions and seen by the lexer; and members that have the
   names of a pure parser's own variables. */
%define api.pure full
%code requires {
typedef int Pair[2];
typedef struct { int yylval, yynerrs; } Box;
}
%param { int count } { const char *const text }
%parse-param { Pair pair } { char buffer[8] } { int twice(int) } { int (*thrice)(int) }
%parse-param { const int limit } { Box box } { const char *cursor }
%code {
#include <stdio.h>
#define yyerror(...) puts("error")
static int yylex(int *value, int count, const char *text)
{
    *value = count;
    return text[count];
}
}
%%
top  : list { printf("%d %d %d %s %d %s\n", count, pair[0], pair[1], buffer, box.yylval, cursor); } ;
list : %empty
     | list 'a' { pair[0] = twice(++count); box.yylval += yylval + yynerrs + box.yynerrs; cursor++; }
     | list 'b' { buffer[0] = 'B'; pair[1] = thrice(limit); count++; } ;
%%
static int times_two(int n) { return 2 * n; }
static int times_three(int n) { return 3 * n; }

int main(void)
{
    Pair pair = {0, 0};
    char buffer[8] = "buffer";
    Box box = {0, 10};
    return yyparse(0, "abaa", pair, buffer, times_two, times_three, 5, box, "cursor");
}
