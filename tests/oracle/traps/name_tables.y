/* Helpers look names up in yytname, and yytnamerr is called to size a name and then to write it. */
%{
#include "trap.h"
#define yytnamerr shout
static long shout(char *result, const char *name)
{
    printf(result ? "(write %s)" : "(size %s)", name);
    if (result)
        sprintf(result, "%s!", name);
    return (long)strlen(name) + 1;
}
%}
%define parse.error verbose
%token-table
%token END 0 "end of input" ARROW "->" PLAIN 400 QUOTE "\"it's\""
%%
top : 'a' tail ;
tail: ARROW | PLAIN | QUOTE { printf("quote"); } '\\' ;
%%
PLAIN_SUPPORT
int main(void)
{
    for (int symbol = 0; yytname[symbol] != NULL; symbol++)
        printf("%d %s %d\n", symbol, yytname[symbol], symbol < YYNTOKENS);
    printf("%d %d %d %d\n", YYTRANSLATE(PLAIN), YYTRANSLATE('a'), YYTRANSLATE(9999), YYTRANSLATE(0));
    printf("%d %d %d %d\n", YYNNTS, YYNRULES, YYNSTATES, YYMAXUTOK);
    printf("%d %d %d\n", YYSYMBOL_tail, YYSYMBOL_ARROW, YYSYMBOL_YYUNDEF);
    PARSE("a", yyparse());
    PARSE("?", yyparse());
    return 0;
}
