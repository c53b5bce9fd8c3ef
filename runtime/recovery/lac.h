/* Lookahead correction (Denny, 2010): before a token causes any reduction, a trial parse without
 * actions checks that it will be shifted. The trial's own states lie above the real stack. */

static int yylac_enlarge(yyparse_state *yyp YYUNUSED, int **yystates, ptrdiff_t *yyroom)
{
    YYPARAMETERS
    const ptrdiff_t yymost = (YYMAXDEPTH);
    const ptrdiff_t yynew = *yyroom > yymost / 2 ? yymost : *yyroom * 2;
    int *yymoved = YYNULL;
    ptrdiff_t yyi;
    if (yynew > *yyroom)
        yymoved = YYCAST(int *, YYCAST(void *, YYMALLOC(YYCAST(size_t, yynew) * sizeof(int))));
    if (!yymoved)
        return 0;
    for (yyi = 0; yyi < *yyroom; yyi++)
        yymoved[yyi] = (*yystates)[yyi];
    if (*yyroom > (YYINITDEPTH))
        YYFREE(*yystates);
    *yystates = yymoved;
    *yyroom = yynew;
    return 1;
}

/* 1 if the token will be shifted, 0 if not, or YYENOMEM. */
static int yylac_try(yyparse_state *yyp, const yyslot *yyreal, int yysymbol)
{
    YYPARAMETERS
    int yyfirst[YYINITDEPTH];
    int *yystates = yyfirst;
    ptrdiff_t yyroom = (YYINITDEPTH);
    ptrdiff_t yycount = 0;
    int yyaction = yysymbol == 2 ? 0 : yytable_action(YYSTATE_OF(*yyreal), yysymbol);
    YYDPRINTF((stderr, "LAC: checking lookahead %s:%s",
               yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol)), yysymbol == 2 ? " Always" : ""));
    while (yyaction < 0) {
        int yystate;
        yycount -= yyrule_length[-yyaction];
        if (yycount < 0) {
            yyreal += yycount;
            yycount = 0;
        }
        yystate = yytable_goto(yycount ? yystates[yycount - 1] : YYSTATE_OF(*yyreal), -yyaction);
        YYDPRINTF((stderr, " R%d G%d", -yyaction, yystate));
        if (yycount == yyroom && !yylac_enlarge(yyp, &yystates, &yyroom))
            break;
        yystates[yycount++] = yystate;
        yyaction = yytable_action(yystate, yysymbol);
    }
    if (yyaction > 0)
        YYDPRINTF((stderr, " S%d\n", yyaction));
    else
        YYDPRINTF((stderr, " Err\n"));
    if (yyroom > (YYINITDEPTH))
        YYFREE(yystates);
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
