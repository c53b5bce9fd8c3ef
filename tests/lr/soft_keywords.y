/* Prints what each statement of standard input is. */
%define parse.error detailed
%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#define yyerror puts
static void say(const char *what, char *name)
{
    printf("%s %s\n", what, name);
    free(name);
}
}
%union { char *text; }
%token <text> NAME "name"
%destructor { free($$); } <text>
%fallback NAME "async" "as" "of" "from" "a_very_long_keyword"
%type <text> subject
%pattern NAME /[a-z_]+/ { $$ = strcpy((char *)malloc(yyleng + 1), YYCSTRING); return NAME; }
%skip /[ \n]+/
%%
statements: %empty | statements statement ';';
statement: "async" NAME             { free($1); say("async", $2); }
         | NAME '=' NAME            { say("set", $1); say("to", $3); }
         | "import" subject "as" NAME { say("import", $2); free($3); say("as", $4); }
         | "drop" subject '!'       { say("drop", $2); }
         ;
/* After one name, only "import" can go on with "as". LALR would merge the two. */
subject: NAME | NAME NAME { say("first", $1); $$ = $2; };
%%
int main(void)
{
    return yyparse();
}
