%code top {
#include "random_frame.h"
static int yylex(void);
static void yyerror(const char *message) { (void)message; }
}
%rule wrap(A, X, B): A X B ;
%rule pass(A, X, B): A X B { $$ = $X; } ;
%rule %inline inline_wrap(A, X, B): A X B ;
%rule %inline inline_pass(A, X, B): A X B { $$ = $2; } ;
%insert-value { $$ = new_string("?", "", ""); } WORD SEPARATOR
%code epilogue {
static int next, missing, end, words;

static int yylex(void)
{
    char number[20];
    next += next == missing;
    const int token = next < end ? tokens[next++] : 0;
    snprintf(number, sizeof number, "%d", words += token == WORD);
    if (token == WORD || token == SEPARATOR)
        *(char **)(void *)&yylval = new_string("w", number, " ");
    return token;
}

static int parse(int without, int length, long allowed)
{
    next = words = said[0] = walked[0] = 0;
    missing = without, end = length, allowance = allowed;
    const int result = yyparse();
    if (strings != 0 || blocks != 0) {
        printf("%ld strings and %ld blocks are left: %d %d %ld\n", strings, blocks, without, length, allowed);
        exit(1);
    }
    return result;
}

int main(void)
{
    const int count = (int)(sizeof tokens / sizeof *tokens) - 1;
    if (parse(-1, count, -1) != 0 || strcmp(said, expected) != 0) {
        printf("got      %s\nexpected %s\n", said, expected);
        return 1;
    }
    for (long allowed = 0; parse(-1, count, allowed), allowance < 0 && allowed < 200;)
        allowed++;
    for (int i = 0; i < count; i += 1 + count / 100) {
        parse(i, count, -1);
        parse(-1, i, -1);
    }
    return 0;
}
}
