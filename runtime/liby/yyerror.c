/* The error function of POSIX's yacc library. It is an object of its own, so that a program can
 * bring either this or main. */
#include <stdio.h>

int yyerror(const char *message);

int yyerror(const char *message)
{
    return fprintf(stderr, "%s\n", message);
}
