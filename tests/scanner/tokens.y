/* Prints a word for each token of standard input, and then the result of the parse.
 * tokens buffer|file [the number of allocations that succeed] */

%define api.pure full
%define scanner.case-insensitive
%locations
%parse-param {FILE *out}

%code requires {
#include <stdio.h>
}

%code top {
#include <stdlib.h>
static long allocations_left = -1;
#define YYMALLOC(size) (allocations_left-- == 0 ? NULL : malloc(size))
#define YYFREE free
}

%code {
#include <string.h>

static void print_at(FILE *out, const char *word, const YYLTYPE *at)
{
    fprintf(out, "%s@%d.%d-%d.%d\n", word, at->first_line, at->first_column, at->last_line,
            at->last_column);
}

static void yyerror(const YYLTYPE *at, FILE *out, const char *message)
{
    if (strcmp(message, "syntax error") == 0)
        print_at(out, "error", at);
    else
        fputs(strcmp(message, "memory exhausted") == 0 ? "exhausted\n" : "unreadable\n", out);
}
}

%union {
    size_t length;
    char text[16];
}

%token LET "let" RAW "raw" IN "in" OTHERWISE "otherwise"
%token <text> NAME NUMBER TEXT
%token <length> QUOTED REST NUL
%mode COMMENT STRING QUOTE LINE

%fragment letter /[a-zα-ωé]/i
%skip /[ \t\n]+|#.*/
%pattern NAME /{letter}+/ { $$[yyleng % 16] = 0; memcpy($$, yytext, yyleng % 16); }
%pattern NUMBER /[0-9]{1,9}(\.\.)?/ {
    if (yytext[yyleng - 1] == '.')
        YYLESS(yyleng - 2);
    memcpy($$, yytext, yyleng);
    $$[yyleng] = 0;
}
%pattern NUL /\0/
%pattern '=' /=/ { fputs("=\n", out); }
%skip /\([^)]*\)/ { yyparse_buffer(yytext + 1, yyleng - 2, out); }
%skip /@[a-z]+/ { return yytext[1] == 'l' ? LET : yytext[1] == 'e' ? YYEOF : YYSKIP; }

%skip <INITIAL, COMMENT> /\/\*/ { YYPUSH_MODE(COMMENT); }
%skip <COMMENT> /\*\// { YYPOP_MODE(); }
%skip <COMMENT> /[^*\/]+|./
%skip <COMMENT> /<<EOF>>/ { print_at(out, "unfinished", &@$); return YYerror; }

%skip /\"/ { YYSTRING_CLEAR(); YYBEGIN(STRING); }
%skip <STRING> /[^"\\]+/ { YYAPPEND(yytext, yyleng); }
%skip <STRING> /\\t/ { YYAPPEND_BYTE('\t'); }
%pattern <STRING> TEXT /\"/ {
    YYBEGIN(INITIAL);
    strcpy($$, YYSTRING_LENGTH < sizeof $$ ? YYSTRING : "long");
}

%skip /`/ { YYMORE(); YYBEGIN(QUOTE); }
%skip <QUOTE> /[^`]/ { YYMORE(); }
%pattern <QUOTE> QUOTED /`/ { YYBEGIN(INITIAL); $$ = yytext[0] == '`' ? yyleng : 0; }

%pattern <LINE> REST /[^;]+/ { YYBEGIN(INITIAL); $$ = yyleng; }

%%

tokens: %empty | tokens token { fflush(out); } ;

token:
    "let"       { fputs("let\n", out); }
  | "<<"        { fputs("<<\n", out); }
  | '<'         { fputs("<\n", out); }
  | ".."        { fputs("..\n", out); }
  | "→"         { fputs("arrow\n", out); }
  | '='
  | NUL         { fputs($1 == 0 ? "nul\n" : "stale\n", out); }
  | NAME        { fprintf(out, "name:%s\n", $1); }
  | TEXT        { fprintf(out, "text:%s\n", $1); }
  | NUMBER      { print_at(out, $1, &@1); }
  | QUOTED      { fprintf(out, "%d-", (int)$1); print_at(out, "quoted", &@1); }
  | "raw" { YYBEGIN(LINE); } REST ';' { fprintf(out, "raw:%d\n", (int)$3); }
  | error ';'   { yyerrok; }
  ;

%%

/* The copy has no byte to spare, so that a sanitizer sees any read past its end. */
static int parse_copy(void)
{
    static char text[4096];
    const size_t length = fread(text, 1, sizeof text, stdin);
    char *copy = (char *)malloc(length + (length == 0));
    const int result = yyparse_buffer((const char *)memcpy(copy, text, length), length, stdout);
    free(copy);
    return result;
}

int main(int argc, char **argv)
{
    if (argc > 2)
        allocations_left = atol(argv[2]);
    printf("=%d\n", argv[1][0] == 'b' ? parse_copy() : yyparse_file(stdin, stdout));
    return 0;
}
