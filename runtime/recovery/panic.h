/* Panic mode. It skips to a %sync token, and pops to the nearest state that will take it. If none
 * will, the token ended something whose start is lost, and the one after it gets the same chance.
 * Panic mode allocates nothing. */

enum { YYPANIC_DEPTH = 64, YYPANIC_SPARE_STEPS = 100000 };

/* Whether the stack up to `yyreal` shifts the token, or accepts at the end of input. A trial takes
 * YYPANIC_DEPTH steps of its own, and then draws on `yyspare`. */
static int yypanic_takes(const yyparse_state *yyp, const yyslot *yyreal, int yysymbol,
                         long *yyspare)
{
    int yystates[YYPANIC_DEPTH];
    yytrial yyt = {yyreal, yystates, 0};
    int yystate = YYSTATE_OF(*yyreal);
    for (int yyown = YYPANIC_DEPTH; yyown > 0 ? yyown-- : *yyspare > 0 && (*yyspare)--;) {
        yystate = yyhost_action(yyp, yystate, yysymbol);
        if (yystate == 0 || yystate == yyhost_final_state(yyp) || (yystate > 0 && yysymbol != 0))
            return yystate != 0;
        if (yystate < 0)
            yystate = yytrial_reduce(yyp, &yyt, -yystate);
        if (yyt.yycount == YYPANIC_DEPTH)
            return 0;
        yystates[yyt.yycount++] = yystate;
    }
    return 0;
}

static const yyslot *yypanic_refuge(const yyparse_state *yyp, int yysymbol)
{
    long yyspare = YYPANIC_SPARE_STEPS + 8 * YYCONVERT(long, yyp->yytop - yyp->yyss);
    for (ptrdiff_t yyi = yyp->yytop - yyp->yyss; yyi >= 0; yyi--) {
        if (yypanic_takes(yyp, yyp->yyss + yyi, yysymbol, &yyspare))
            return yyp->yyss + yyi;
    }
    return YYNULL;
}

static YYCOLD int yypanic(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
    while (yymend_holds(yyp)) {
        const int yysymbol = yymend_symbol(yychar);
        const int yysyncs = yyis_sync(yysymbol);
        const yyslot *yyrefuge = YYNULL;
        if (yysymbol == 0 || (yysymbol != 2 && (yysyncs || yym->yyphase == YYMEND_PAST_SYNC)))
            yyrefuge = yypanic_refuge(yyp, yysymbol);
        if (yyrefuge) {
            while (yyp->yytop != yyrefuge)
                yymend_pop(yyp);
            yym->yymark = yym->yymark ? yym->yymark : YYCAST(int, YYMARK_FAILED);
            YYIF_RICH(yyrich_resume(yyp);)
            return yymend_resume(yyp);
        }
        if (yysymbol == 0)
            return YYEVENT_ABORT;
        yym->yyphase = yysyncs ? YYMEND_PAST_SYNC : YYMEND_SKIPPING;
        yymend_drop(yyp);
    }
    return yymend_read(yyp);
}
