/* A pure parser's own variables are locals, so the user's structs may have members of those names. */
%{
#define OWN_PROTOTYPES
#include "trap.h"
typedef struct {
    int yylval, yylloc, yychar, yynerrs;
} Lexer;
static int yylex(int *value) { return *value = next_character(); }
static void yyerror(Lexer *lexer, const char *message) { printf("[%s %d]", message, lexer->yychar); }
%}
%define api.pure full
%parse-param {Lexer *lexer}
%%
top : 'a' { lexer->yychar = $1; printf("%d %d", lexer->yylval + lexer->yylloc, (*lexer).yynerrs); } 'b' ;
%%
int main(void)
{
    Lexer lexer = {1, 2, 3, 4};
    PARSE("ac", yyparse(&lexer));
    return 0;
}
