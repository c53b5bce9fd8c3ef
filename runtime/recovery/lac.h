/* Lookahead correction (Denny, 2010): before a token causes any reduction, a trial parse checks
 * that it will be shifted. */

static int yylac_enlarge(yyparse_state *yyp, yytrial *yyt, ptrdiff_t *yyroom)
{
    const ptrdiff_t yynew = yydoubled(yyp, *yyroom);
    int *yymoved = YYNULL;
    if (yynew > *yyroom)
        yymoved = YYCAST(int *, yyallocate(yyp, YYCAST(size_t, yynew) * sizeof(int)));
    if (!yymoved)
        return 0;
    for (ptrdiff_t yyi = 0; yyi < *yyroom; yyi++)
        yymoved[yyi] = yyt->yystates[yyi];
    if (*yyroom > (YYINITDEPTH))
        yyrelease(yyp, yyt->yystates);
    yyt->yystates = yymoved;
    *yyroom = yynew;
    return 1;
}

#define YYLAC_FALLS_BACK 2 /* It will be shifted as another. */

/* 1 if the token will be shifted, 0 if not, or YYENOMEM. */
static int yylac_try(yyparse_state *yyp, const yyslot *yyreal, int yysymbol)
{
    int yyfirst[YYINITDEPTH];
    yytrial yyt = {yyreal, yyfirst, 0};
    ptrdiff_t yyroom = (YYINITDEPTH);
    int yyaction = yysymbol == 2 ? 0 : yytable_action(YYSTATE_OF(*yyreal), yysymbol);
    YYDPRINTF((stderr, "LAC: checking lookahead %s:%s",
               yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol)), yysymbol == 2 ? " Always" : ""));
    while (yyaction < 0) {
        const int yystate = yytrial_reduce(yyp, &yyt, -yyaction);
        YYDPRINTF((stderr, " R%d G%d", -yyaction, yystate));
        if (yyt.yycount == yyroom && !yylac_enlarge(yyp, &yyt, &yyroom))
            break;
        yyt.yystates[yyt.yycount++] = yystate;
        yyaction = yytable_action(yystate, yysymbol);
    }
    if (yyaction > 0)
        YYDPRINTF((stderr, " S%d\n", yyaction));
    else
        YYDPRINTF((stderr, " Err\n"));
#if YYFALLBACKS
    const int yylast = yyt.yycount ? yyt.yystates[yyt.yycount - 1] : YYSTATE_OF(*yyt.yyreal);
#endif
    if (yyroom > (YYINITDEPTH))
        yyrelease(yyp, yyt.yystates);
#if YYFALLBACKS
    if (yyaction > 0 && yytable_falls_back(yylast, yysymbol))
        return YYLAC_FALLS_BACK;
#endif
    return yyaction < 0 ? YYCAST(int, YYENOMEM) : yyaction > 0;
}

/* The event that stops the token, or 0. A token is tried once, until the next shift. */
static YYNOINLINE int yylac_verify(yyparse_state *yyp, const yyslot *yytop, int yytoken)
{
    const int yysymbol = YYTRANSLATE(yytoken);
    int yyverdict;
    if (yyp->yyverified == yytoken)
        return 0;
    yyp->yyverified = yytoken;
    YYDPRINTF((stderr, "LAC: initial context established for %s\n",
               yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol))));
    yyverdict = yylac_try(yyp, yytop, yysymbol);
    if (yyverdict == YYENOMEM)
        return YYEVENT_NO_MEMORY;
    return yyverdict ? 0 : YYCAST(int, YYEVENT_SYNTAX_ERROR);
}

static void yylac_forget(yyparse_state *yyp, const char *yywhy YYUNUSED)
{
    if (yyp->yyverified != YYNO_TOKEN)
        YYDPRINTF((stderr, "LAC: initial context discarded due to %s\n", yywhy));
    yyp->yyverified = YYNO_TOKEN;
}
