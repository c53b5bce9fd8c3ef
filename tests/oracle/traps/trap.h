/* The input of the grammars here: each character of a string is a token. */
#ifndef PICI_TESTS_ORACLE_TRAP_H
#define PICI_TESTS_ORACLE_TRAP_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *rest;

static inline int next_character(void)
{
    const int c = *rest != '\0' ? *rest++ : 0;
    printf("<%c>", c != 0 ? c : '$');
    return c;
}

#define PARSE(text, call)                \
    do {                                 \
        rest = (text);                   \
        printf("%s: ", rest);            \
        printf(" returns %d\n", (call)); \
    } while (0)

/* The plainest lexer and reporter, for an impure parser of ints. */
#define PLAIN_SUPPORT                     \
    int yylex(void)                       \
    {                                     \
        return yylval = next_character(); \
    }                                     \
    void yyerror(const char *message)     \
    {                                     \
        printf("[%s]", message);          \
    }

#ifndef OWN_PROTOTYPES
int yylex(void);
void yyerror(const char *message);
#endif

#endif
