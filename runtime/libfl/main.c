/* The main function of lex's library, -lfl or -ll. */

int yylex(void);

int main(void)
{
    while (yylex() != 0)
        continue;
    return 0;
}
