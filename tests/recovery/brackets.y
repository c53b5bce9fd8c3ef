/* A line ends a statement, except within braces. */
%code {
#include <stdio.h>
static int depth;

static void yyerror(const char *message)
{
    puts(message);
}
}

%token NAME "name" NUMBER "number"
%pattern NAME /[a-z]+/
%pattern NUMBER /[0-9]+/
%pattern '{' /\{/ { depth++; }
%pattern '}' /\}/ { depth--; }
%pattern '\n' /\n/ { if (depth > 0) return YYSKIP; }
%skip / +/

%on-insert { depth++; } '{'
%on-delete { depth--; } '{'
%on-insert { depth--; } '}'
%on-delete { depth++; } '}'
%sync ';'

%%

lines: %empty | lines line ;
line: '\n' | ';' | NAME '=' value '\n' ;
value: NAME | NUMBER | '{' values '}' ;
values: value | values ',' value ;

%%

int main(void)
{
    const int result = yyparse();
    printf("depth %d\n", depth);
    return result;
}
