/* Clean code for any mix of features, so that every warning is the generator's. */
%code requires { struct Context; }
%code {
#include <stdlib.h>
#if PURE && PLACES
int yylex(YYSTYPE *, YYLTYPE *, struct Context *);
void yyerror(YYLTYPE *, struct Context *, const char *);
#elif PURE
int yylex(YYSTYPE *, struct Context *);
void yyerror(struct Context *, const char *);
#else
int yylex(struct Context *);
void yyerror(struct Context *, const char *);
#endif
}
%param {struct Context *context}
%union { int number; char *text; }
%token <number> NUMBER "number"
%token <text> NAME
%type <number> sum atom
%destructor { free($$); } <text>
%printer { fprintf(yyo, "%d", $$); } <number>
%left '+'
%nonassoc '<'
%%
lines : %empty | lines sum ';' { if ($2 < 0) YYABORT; } | lines error ';' { yyerrok; } ;
sum   : atom | sum '+' sum { const int total = $1 + $3; $$ = total; } | sum '<' sum { $$ = $1 < $3; } ;
atom  : NUMBER | NAME { $$ = *$1; free($1); } | '(' { $<number>$ = 1; } sum ')' { $$ = $3 + $<number>2; }
      | '!' { YYERROR; } ;
%%
#if CUSTOM
static int yyreport_syntax_error(const yypcontext_t *report, struct Context *context)
{
    yysymbol_kind_t expected[4];
    YYLTYPE place = *yypcontext_location(report);
    yyerror(&place, context, yysymbol_name(yypcontext_token(report)));
    return yypcontext_expected_tokens(report, expected, 4) < 0 ? 2 : 0;
}
#endif
