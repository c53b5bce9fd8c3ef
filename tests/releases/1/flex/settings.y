/* Flattens a file of nested settings. The tokens come from a reentrant flex scanner. */

%define api.pure full
%define parse.error detailed
%locations
%param {yyscan_t scanner}
%parse-param {struct path *path}

%code requires {
typedef void *yyscan_t;
struct path;
}

%code {
#include "settings.lex.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_DEPTH = 32 };

/* The names of the open sections. The parser's stack owns them. */
struct path {
    const char *names[MOST_DEPTH];
    int depth;
};

static void yyerror(const YYLTYPE *place, yyscan_t scanner, struct path *path, const char *message)
{
    (void)scanner;
    (void)path;
    fflush(stdout);
    fprintf(stderr, "line %d: %s\n", place->first_line, message);
}

static void print_setting(const struct path *path, const char *name, const char *value)
{
    for (int i = 0; i < path->depth; i++)
        printf("%s.", path->names[i]);
    printf("%s = %s\n", name, value);
}
}

%union {
    char *text;
}

%token <text> NAME "name" NUMBER "number" STRING "string"
%type <text> value
%destructor { free($$); } <text>

%%

settings:
    %empty
  | settings setting
  ;

setting:
    NAME '=' value ';' {
        print_setting(path, $NAME, $value);
        free($NAME);
        free($value);
    }
  | NAME '{' {
        if (path->depth == MOST_DEPTH) {
            yyerror(&@NAME, scanner, path, "sections nest too deeply");
            YYABORT;
        }
        path->names[path->depth++] = $NAME;
    }
    settings '}' {
        path->depth--;
        free($NAME);
    }
  ;

value: NAME | NUMBER | STRING ;

%%

int main(int argc, char **argv)
{
    if (argc > 1 && freopen(argv[1], "r", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    yyscan_t scanner;
    if (yylex_init(&scanner) != 0)
        return 2;
    struct path path = {.depth = 0};
    const int status = yyparse(scanner, &path);
    yylex_destroy(scanner);
    return status;
}
