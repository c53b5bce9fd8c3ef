/* Throws a symbol away, through its %destructor: the top of the stack, or a token. */
static YYUNUSED void
yydiscard_symbol(yyparse_state *yyp YYUNUSED, const char *yywhy YYUNUSED, int yysymbol YYUNUSED,
                 YYSTYPE *yyvalue YYUNUSED YYAND_LOCATION(YYLTYPE *yyat YYUNUSED))
{
    YYIF_TRACING(yytrace_symbol(yyp, yywhy, yysymbol, yyvalue YYAND_LOCATION(yyat)));
#if YYTREE && YYRESUMES
    if (yyat != YYLOCATION_AT(yyp->yytop))
        yydebris_skip(&yyp->yyleftovers, yysymbol, yyat);
#endif
#if YYDESTRUCTORS
    yydestruct(yyp, yysymbol, yyvalue YYAND_LOCATION(yyat));
#endif
}

static YYUNUSED void yypop_symbol(yyparse_state *yyp, const char *yywhy YYUNUSED)
{
#if YYTREE && YYRESUMES
    yydebris_pop(&yyp->yyleftovers, *YYLOCATION_AT(yyp->yytop));
#endif
#if YYDESTRUCTORS || YYFULL_TRACE && YYTRACING
    yydiscard_symbol(yyp, yywhy, yystate_symbol[YYSTATE_OF(*yyp->yytop)],
                     YYVALUE_AT(yyp->yytop) YYAND_LOCATION(YYLOCATION_AT(yyp->yytop)));
#endif
    yyp->yytop--;
}

#define YYDISCARD_TOKEN(yywhy) \
    yydiscard_symbol(yyp, yywhy, YYTRANSLATE(yychar), &yylval YYAND_LOCATION(&yylloc))
