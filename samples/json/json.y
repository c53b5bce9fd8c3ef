/* A validator for JSON as RFC 8259 defines it, scanner included. It exits with 0 for valid JSON. */

%define api.pure full
%define parse.error detailed
%locations
%parse-param {struct document *document}

%code requires {
struct document {
    const char *path;
    unsigned long objects, arrays, scalars;
};
}

%code {
#include <stdio.h>

static void yyerror(const YYLTYPE *place, const struct document *document, const char *message)
{
    fprintf(stderr, "%s:%d:%d: %s\n", document->path, place->first_line, place->first_column,
            message);
}
}

%token STRING "string" NUMBER "number"

/* The class has characters beyond ASCII, so it matches well-formed UTF-8 only. */
%fragment plain  /[ -\u{10ffff}]{-}["\\]/
%fragment escape /\\(["\\\/bfnrt]|u[[:xdigit:]]{4})/

%pattern STRING /\"({plain}|{escape})*\"/
%skip /\"([^"\\\0-\x1f]|{escape})*\"/ {
    yyerror(&@$, document, "this string is not in UTF-8");
    return YYerror;
}
%pattern NUMBER /-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?/
%skip /[ \t\r\n]+/

%%

value:
    '{' '}'             { document->objects++; }
  | '{' members '}'     { document->objects++; }
  | '[' ']'             { document->arrays++; }
  | '[' elements ']'    { document->arrays++; }
  | scalar              { document->scalars++; }
  ;

scalar: STRING | NUMBER | "true" | "false" | "null" ;

members: member | members ',' member ;

member: STRING ':' value ;

elements: value | elements ',' value ;

%%

int main(int argc, char **argv)
{
    struct document document = {.path = argc > 1 ? argv[1] : "<stdin>"};
    if (argc > 1 && freopen(argv[1], "rb", stdin) == NULL) {
        perror(argv[1]);
        return 2;
    }
    if (yyparse_file(stdin, &document) != 0)
        return 1;
    printf("valid JSON: %lu objects, %lu arrays, %lu scalars\n", document.objects,
           document.arrays, document.scalars);
    return 0;
}
