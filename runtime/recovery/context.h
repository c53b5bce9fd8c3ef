/* The circumstances of a syntax error. */

typedef struct yypcontext_t {
    yyparse_state *yyof;
    yysymbol_kind_t yytoken;
    YYIF_LOCATIONS(YYLTYPE *yyat;)
} yypcontext_t;

static YYUNUSED yysymbol_kind_t yyheld_symbol(const yyparse_state *yyp YYUNUSED)
{
    return yychar == YYNO_TOKEN ? YYCAST(yysymbol_kind_t, YYNO_TOKEN) : YYTRANSLATE(yychar);
}

#if YYMESSAGES == YYSTYLE_CUSTOM
static int yyreport_syntax_error(const yypcontext_t *yyctx YYAND_DECLARED_PARAMETERS);
#endif

static YYUNUSED yysymbol_kind_t yypcontext_token(const yypcontext_t *yyctx)
{
    return yyctx->yytoken;
}

#if YYLOCATIONS
static YYUNUSED YYLTYPE *yypcontext_location(const yypcontext_t *yyctx)
{
    return yyctx->yyat;
}
#endif

static int yyis_expected(yyparse_state *yyp, int yysymbol)
{
    if (yysymbol == 1 || yysymbol == 2)
        return 0;
#if YYLAC && YYFALLBACKS
    const int yyverdict = yylac_try(yyp, yyp->yytop, yysymbol);
    return yyverdict == YYLAC_FALLS_BACK ? 0 : yyverdict;
#elif YYLAC
    return yylac_try(yyp, yyp->yytop, yysymbol);
#elif YYFALLBACKS
    return yytable_listed(YYSTATE_OF(*yyp->yytop), yysymbol, 0) != 0 &&
           !yytable_falls_back(YYSTATE_OF(*yyp->yytop), yysymbol);
#else
    return yytable_listed(YYSTATE_OF(*yyp->yytop), yysymbol, 0) != 0;
#endif
}

/* How many tokens are expected; 0 if they do not fit `yyfound`, which may be null. */
static int yylist_expected(yyparse_state *yyp, yysymbol_kind_t yyfound[], int yyroom)
{
    int yycount = 0;
    int yysymbol;
    for (yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
        const int yyexpected = yyis_expected(yyp, yysymbol);
        if (yyexpected == YYENOMEM)
            return YYENOMEM;
        if (yyexpected && yyfound && yycount == yyroom)
            return 0;
        if (yyexpected && yyfound)
            yyfound[yycount] = YYCAST(yysymbol_kind_t, yysymbol);
        yycount += yyexpected;
    }
    if (yyfound && yycount == 0 && yyroom > 0)
        yyfound[0] = YYCAST(yysymbol_kind_t, YYNO_TOKEN);
    return yycount;
}

static YYUNUSED int yypcontext_expected_tokens(const yypcontext_t *yyctx, yysymbol_kind_t yyfound[],
                                               int yyroom)
{
    return yylist_expected(yyctx->yyof, yyfound, yyroom);
}

#if YYPUSH
static YYUNUSED int yypstate_expected_tokens(yypstate *yyp, yysymbol_kind_t yyfound[], int yyroom)
{
    return yylist_expected(yyp, yyfound, yyroom);
}
#endif
