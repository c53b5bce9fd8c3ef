/* Tokens, held text and pushed-back text that are longer than a buffer. */
%option noyywrap yylineno
%%
\"[^"]*\"   printf("string of %d to line %d\n", (int)yyleng, yylineno);
a           yymore();
b           printf("%d held\n", (int)yyleng);
x+y         puts("not reached");
x{1000}     printf("x");
u           for (int i = 0; i < 5000; i++) unput('v');
v+/w        printf("%d pushed back\n", (int)yyleng);
%%
static void repeat(int byte, int count)
{
    while (count-- > 0)
        putc(count % 1000 == 999 && byte == 's' ? '\n' : byte, yyin);
}

int main(void)
{
    FILE *file = yyin = tmpfile();
    repeat('"', 1);
    repeat('s', 300000);
    repeat('"', 1);
    repeat('a', 70000);
    repeat('b', 1);
    repeat('x', 40001);
    fputs("uw\n", file);
    rewind(file);
    yylex();
    fclose(file);
    return yylex_destroy();
}
