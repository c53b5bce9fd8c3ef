/* Corners of the patterns' syntax. */
%option noyywrap
DIGIT       [0-9]
two-words   ab|cd
_under      x{DIGIT}{2}
START       ^s
%%
{two-words}+        printf("1 %s\n", yytext);
{_under}            printf("2 %s\n", yytext);
{START}t            printf("3 %s\n", yytext);
[]][^]a-z \n]       printf("4 %s\n", yytext);
[-+][+-]            printf("5 %s\n", yytext);
"\"\x41\101"        printf("6 %s\n", yytext);
q^r$s               printf("7 %s\n", yytext);
(?i:hel(?-i:l)o)    printf("8 %s\n", yytext);
(?x: u /* 1 */ v
     w )            printf("9 %s\n", yytext);
y(?# a comment )z   printf("10 %s\n", yytext);
\<[a-z]{-}[aeiou]>  printf("11 %s\n", yytext);
[[:upper:][:digit:]]{3,4}   printf("12 %s\n", yytext);
m/n+o               printf("13 %s\n", yytext);
end$                printf("14 %s\n", yytext);
\d\w\ \%            printf("15 %s\n", yytext);
é+                  printf("16 %d\n", (int)yyleng);
k<k                 printf("17 %s\n", yytext);
g""g                printf("18 %s\n", yytext);
%%
int main(void)
{
    yy_scan_string("st st abcdab x123 ]] +- \"AA q^r$s HElLo HElLO HELlO uvw yz <b> <a> AB12C\n"
                   "mnno mn end end\ndw % \303\251\251\303\251 k<k gg\nst end");
    yylex();
    return yylex_destroy();
}
