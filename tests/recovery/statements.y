/* An impure parser that prints what it does with its argument, where each character is a token. */
%locations
%union { int number; }
%token <number> DIGIT "digit"
%token NAME "name" ARROW "->"
%type <number> sum term
%destructor { printf("[drop %d] ", $$); } DIGIT
/* DECLARATIONS */

%code {
#include <stdio.h>
static const char *input;

static int yylex(void)
{
    const int c = *input != '\0' ? *input++ : 0;
    yylloc.first_column = yylloc.last_column++;
    yylval.number = c - '0';
    if (c >= '0' && c <= '9')
        return DIGIT;
    return c == 'v' ? NAME : c == '>' ? ARROW : c == '~' ? YYerror : c;
}

static void yyerror(const char *message)
{
    printf("[%d: %s] ", yylloc.first_column, message);
}
}

%%

list: %empty | list statement ;
statement:
    NAME '=' sum ';' { printf("v=%d%s ", $3, YYINSERTED(4) ? " (no semicolon)" : ""); }
  | '{' list '}' { printf("block %d-%d ", @$.first_column, @$.last_column); }
  | '[' ARROW ']'
  /* RULES */
  ;
sum: term | sum '+' term { $$ = $1 + $3; } ;
term: DIGIT | '(' sum ')' { $$ = $2; } ;

%%

#if YYMESSAGES == YYSTYLE_CUSTOM
static int yyreport_syntax_error(const yypcontext_t *context)
{
    const char *repair = yypcontext_repair(context);
    printf("<%s|%s> ", yysymbol_name(yypcontext_token(context)), repair ? repair : "no repair");
    return 0;
}
#endif

int main(int argc, char **argv)
{
    int result;
    input = argv[argc - 1];
#if YYPUSH
    yypstate *parser = yypstate_new();
    result = yypull_parse(parser);
    const int errors = parser->yynerrs;
    yypstate_delete(parser);
#else
    result = yyparse();
    const int errors = yynerrs;
#endif
    printf("-> %d, %d\n", result, errors);
    return 0;
}
