/* Throwing symbols away, through %destructor. */

static YYUNUSED void
yydiscard_symbol(yyparse_state *yyp YYUNUSED, const char *yywhy YYUNUSED, int yysymbol YYUNUSED,
                 YYSTYPE *yyvalue YYUNUSED YYAND_LOCATION(YYLTYPE *yyat YYUNUSED))
{
    YYIF_TRACING(yytrace_symbol(yyp, yywhy, yysymbol, yyvalue YYAND_LOCATION(yyat)));
#if YYDESTRUCTORS
    yydestruct(yyp, yysymbol, yyvalue YYAND_LOCATION(yyat));
#endif
}

static void yydiscard_lookahead(yyparse_state *yyp YYUNUSED, const char *yywhy YYUNUSED)
{
#if YYDESTRUCTORS || YYTRACING
    yydiscard_symbol(yyp, yywhy, YYTRANSLATE(yychar), &yylval YYAND_LOCATION(&yylloc));
#endif
}

static YYUNUSED void yypop_symbol(yyparse_state *yyp, const char *yywhy YYUNUSED)
{
#if YYDESTRUCTORS || (YYTRACING && YYFULL_TRACE)
    yydiscard_symbol(yyp, yywhy, yystate_symbol[YYSTATE_OF(*yyp->yytop)],
                     YYVALUE_AT(yyp->yytop) YYAND_LOCATION(YYLOCATION_AT(yyp->yytop)));
#endif
    yyp->yytop--;
}

static void yydiscard_all(yyparse_state *yyp)
{
    if (yychar != YYNO_TOKEN)
        yydiscard_lookahead(yyp, "Cleanup: discarding lookahead");
    YYIF_TRACING(yytrace_stack(yyp, yyp->yytop));
#if YYDESTRUCTORS || YYTRACING
    while (yyp->yytop != yyp->yyss)
        yypop_symbol(yyp, "Cleanup: popping");
#endif
}
