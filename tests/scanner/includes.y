/* Prints each word with its place. `includes buffer` and `includes file` read standard input, and a
 * second argument makes that allocation fail. */
%define scanner.include-depth 4
%define api.pure full
%locations
%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int allocations_left = -1;
#define YYMALLOC(size) (allocations_left-- == 0 ? NULL : malloc(size))
#define YYFREE free
}
%union { char text[32]; }
%code {
static void show(const char *what, const YYLTYPE *at)
{
    printf("%s@%s:%d.%d\n", what, at->file, at->first_line, at->first_column);
}
#define yyerror(at, message) show(message, at)
}
%initial-action { YYINPUT_NAME = "top"; }
%token <text> WORD
%mode COMMENT

%pattern WORD /[a-z]+/ { snprintf($$, sizeof $$, "%s", YYCSTRING); }
%skip /[ \n]+/
%skip /#[a-z.]+/ { YYINCLUDE_FILE(YYCSTRING + 1); }
%skip /@[a-z]+/  { YYINCLUDE_STREAM(fopen("two", "r"), "stream"); }
%pattern '!' /![a-z ]*!/ { YYINCLUDE_TEXT(yytext + 1, yyleng - 2, "one"); YYINCLUDE_TEXT("\n z", 3, "two"); }
%skip /\?/       { printf("depth %d in %s\n", YYINCLUDE_DEPTH, YYINPUT_NAME); }
%skip /&/        { printf("inner %d\n", yyparse()); }
%skip /\{/       { YYBEGIN(COMMENT); }
%skip <COMMENT> /[^}]+/
%skip <COMMENT> /\}/      { YYBEGIN(INITIAL); }
%skip <COMMENT> /<<EOF>>/ { show("open", &@$); YYBEGIN(INITIAL); }

%%
items: %empty | items item;
item: WORD              { show($1, &@1); }
    | '(' items ')'     { show("group", &@$); }
    | '!'               { show("!", &@1); }
    | "use" WORD ';'    { YYINCLUDE_FILE($2); }
    | "stop"            { YYACCEPT; }
    ;
%%
int main(int argc, char **argv)
{
    static char text[1 << 16];
    if (argc > 2)
        allocations_left = atoi(argv[2]);
    printf("=%d\n", argv[1][0] == 'b' ? yyparse_buffer(text, fread(text, 1, sizeof text, stdin)) : yyparse());
    if (argv[1][0] == 'r')
        printf("rest%s\n", fgets(text, sizeof text, stdin));
    return 0;
}
