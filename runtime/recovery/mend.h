/* Chooses how to recover from a syntax error: by repair, else by error rules, else in panic mode.
 * Whatever actions do, recovery gets ahead: a token that fails twice is dropped. */

static YYINLINE void yymend_start(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
    yym->yyalert = yym->yymark = yym->yyphase = yym->yyfailed_at_end = 0;
#if YYREPAIRS
    yym->yymarking = 0;
    yym->yyjob = YYNULL;
#endif
}

static YYINLINE void yymend_finish(yyparse_state *yyp YYUNUSED)
{
#if YYREPAIRS
    if (YYUNLIKELY(yyp->yymending.yyjob))
        yyrepair_finish(yyp);
#endif
}

static int yymend_by_rules(yyparse_state *yyp)
{
    if (yychar == YYERROR_CODE)
        yychar = YYUNDEF_CODE;
    yyp->yymending.yyalert = YYMEND_NEARBY;
    return yyuse_error_rules(yyp);
}

static int yymend_without_repair(yyparse_state *yyp)
{
    if (yychar != YYERROR_CODE && yyannounce_error(yyp) == YYENOMEM)
        return yyno_memory(yyp);
#if YYREPAIRS && YYERROR_RULES
    for (ptrdiff_t yyi = yyp->yytop - yyp->yyss; yyi >= 0; yyi--) {
        if (yyerror_target(yyp->yyss + yyi) != 0)
            return yymend_by_rules(yyp);
    }
#endif
    yyp->yymending.yyphase = YYMEND_SKIPPING;
    return yypanic(yyp);
}

#if YYREPAIRS
static int yymend_by_search(yyparse_state *yyp)
{
    const int yyresult = yyrepair_complete(yyp);
    if (yyresult != YYGO_ON)
        return yyresult;
    if (yyp->yymending.yyjob->yysearch.yyedit_count > 0)
        return yyrepair_apply(yyp);
    return yymend_without_repair(yyp);
}
#endif

static int yymend_new_error(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
#if YYLAC
    if (yylac_verify(yyp, yyp->yytop, yychar) == YYEVENT_NO_MEMORY)
        return yyno_memory(yyp);
#endif
    if (yyp->yyrecovering != 0)
        return yymend_by_rules(yyp);
    if (yychar == 0 && yym->yyfailed_at_end++)
        return 1;
    if (yychar != 0 && yym->yymark != 0) {
        yymend_drop(yyp);
        yym->yyphase = YYMEND_SKIPPING;
        return yypanic(yyp);
    }
    yym->yymark = YYMARK_FAILED;
#if YYREPAIRS
    if (yyrepair_start(yyp))
        return yymend_by_search(yyp);
#endif
    return yymend_without_repair(yyp);
}

static YYCOLD int yymend(yyparse_state *yyp)
{
    int yyresult;
#if YYREPAIRS
    if (yyp->yymending.yyphase == YYMEND_SEARCHING)
        return yymend_by_search(yyp);
#endif
    if (yyp->yymending.yyphase != YYMEND_NOTHING)
        return yypanic(yyp);
    yyresult = yymend_hold(yyp);
    return yyresult == YYGO_ON ? yymend_new_error(yyp) : yyresult;
}
