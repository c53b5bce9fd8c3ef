/* An object of its own, so that a program can bring either this or main. */

int yywrap(void);

int yywrap(void)
{
    return 1;
}
