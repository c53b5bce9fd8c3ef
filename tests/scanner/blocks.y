/* Prints each token of standard input, which `blocks buffer` or `blocks file` reads. A second
 * argument makes that allocation fail. After "once", the end of a block ends the parse, and the
 * file is parsed on. The word 9 aborts. */
%define api.pure full
%define parse.error detailed
%locations
%parse-param {int *errors}
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int allocations_left = -1;
#define YYMALLOC(size) (allocations_left-- == 0 ? NULL : malloc(size))
#define YYFREE free
}
%union { char *text; }
%code {
static int is_once, is_done;
static void yyerror(const YYLTYPE *at, int *errors, const char *message)
{
    (void)errors;
    printf("%d.%d:%s\n", at->first_line, at->first_column, message);
}
static char *copy(const char *text, size_t length)
{
    char *made = (char *)calloc(length + 1, 1);
    return (char *)memcpy(made, text, length);
}
static void show(const char *name, YYLTYPE at)
{
    printf("%s", name);
    if (getenv("PLACES") != NULL)
        printf("@%d.%d-%d.%d", at.first_line, at.first_column, at.last_line, at.last_column);
    putchar('\n');
}
}
%token <text> WORD
%token INDENT "indent" DEDENT "dedent" NEWLINE "end of line"
%destructor { free($$); } <text>
%indentation INDENT DEDENT NEWLINE '(' ')' '[' ']' "@(" ')'
%mode RAW

%pattern WORD /[a-z]+|\"[^"]*\"/ { $$ = copy(yytext, yyleng); }
%skip /[ \t]+|#[^\r\n]*|\\\r?\n/
%skip /\{[^}]*\}/
%skip /`/          { YYBEGIN(RAW); }
%skip <RAW> /[^`]+/
%skip <RAW> /`/    { YYBEGIN(INITIAL); }
/* Each digit is a word, and an underscore is nothing. */
%pattern ';' /([0-9][0-9_\n]*)?;/ {
    while (yyleng > 1) {
        if (*yytext != '_' && *yytext != '\n')
            $<text>$ = copy(yytext, 1);
        YYEMIT(*yytext == '_' || *yytext == '\n' ? YYSKIP : WORD, 1);
    }
}
%skip /<>/ { YYEMIT('(', 1); YYEMIT(')', 100); }
%skip /!/  { YYEMIT(';', 0); YYEMIT(NEWLINE, 1); }

%%
input: tokens { is_done = 1; *errors += yynerrs; };
tokens: %empty | tokens token;
token: WORD    { const int is_nine = $1[0] == '9'; show($1, @1); free($1); if (is_nine) YYABORT; }
     | INDENT  { show(">", @1); }
     | DEDENT  { show("<", @1); if (is_once) { is_once = 0; YYACCEPT; } }
     | NEWLINE { show("$", @1); }
     | '('     { show("(", @1); }
     | ')'     { show(")", @1); }
     | ';'     { show(";", @1); }
     | '[' | ']' | "@("
     | "once"  { is_once = 1; }
     | error   { yyclearin; yyerrok; }
     ;
%%
int main(int argc, char **argv)
{
    static char text[1 << 16];
    int errors = 0, result;
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    if (argc > 2)
        allocations_left = atoi(argv[2]);
    if (argv[1][0] == 'b') {
        result = yyparse_buffer(text, fread(text, 1, sizeof text, stdin), &errors);
    } else {
        while ((result = yyparse(&errors)) == 0 && !is_done)
            puts("again");
    }
    printf("=%d,%d\n", result, errors);
    return 0;
}
