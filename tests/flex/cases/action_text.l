/* Where an action ends, and what may stand in it. */
%option noyywrap
    static int pairs[2][2] = {{1, 2}, {3, 0}};
%{
#define TWICE(x) \
    ((x) + (x))
%}
%%
    /* A comment before the first rule. */
a       puts("}"); puts("{\"");
b       { printf("%c%c\n", '}', '\''); /* } */ }
c       {
    // The rest of this line is a comment.
    printf("%d [[ ]] m4_define $1 `'\n", pairs[pairs[1][1]][1]);
}
d       |
e       |   /* Shared. */
"f g"   printf("%d\n", TWICE((int)yyleng));
h       if (yyleng == 1) {
            puts("an open brace carries the action on");
        }
i       { static int count; printf("%d\n", ++count); }
j       { goto shared; }
k       { shared: printf("%s is shared\n", yytext); }
l       { switch (*yytext) { case 'l': puts("l"); break; default: puts("other"); } puts("after"); }
m       { if (yyleng == 1) break; puts("not reached"); }
o       {
#if 1
    puts("o");
#endif
}
p       { if (yyleng == 1) continue; }
%{
/* A block between rules. */
%}
[ \n]
%%
int main(void)
{
    yy_scan_string("a b c d e f g h i i j k l m o p ?\n");
    yylex();
    return yylex_destroy();
}
