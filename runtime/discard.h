/* Throwing symbols away, through %destructor. */

static YYUNUSED void yydiscard(yyparser *yyp YYUNUSED, const char *yywhy YYUNUSED,
                               int yysymbol YYUNUSED,
                               YYSTYPE *yyvalue YYUNUSED YYAND_LOCATION(YYLTYPE *yyat YYUNUSED))
{
    YYTRACE(yytrace_symbol(yyp, yywhy, yysymbol, yyvalue YYAND_LOCATION(yyat)));
#if YYDESTRUCTORS
    yydestruct(yyp, yysymbol, yyvalue YYAND_LOCATION(yyat));
#endif
}

static void yydiscard_lookahead(yyparser *yyp YYUNUSED, const char *yywhy YYUNUSED)
{
#if YYDESTRUCTORS || YYTRACING
    yydiscard(yyp, yywhy, YYTRANSLATE(yychar), &yylval YYAND_LOCATION(&yylloc));
#endif
}

static YYUNUSED void yypop(yyparser *yyp, const char *yywhy YYUNUSED)
{
#if YYDESTRUCTORS || (YYTRACING && YYFULL_TRACE)
    yydiscard(yyp, yywhy, yystate_symbol[YYSTATE_OF(*yyp->yytop)],
              YYVALUE_AT(yyp->yytop) YYAND_LOCATION(YYLOCATION_AT(yyp->yytop)));
#endif
    yyp->yytop--;
}

static void yydiscard_all(yyparser *yyp)
{
    if (yychar != YYNO_TOKEN)
        yydiscard_lookahead(yyp, "Cleanup: discarding lookahead");
    YYTRACE(yytrace_stack(yyp, yyp->yytop));
#if YYDESTRUCTORS || YYTRACING
    while (yyp->yytop != yyp->yyss)
        yypop(yyp, "Cleanup: popping");
#endif
}
