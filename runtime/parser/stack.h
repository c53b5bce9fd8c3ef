/* The stack starts inside the parser's state, and doubles on the heap up to YYMAXDEPTH. */

#ifdef __cplusplus
/* In C++ a value may have a constructor, so raw memory will not do. */
extern "C++" {
template <class yytype> struct yyholder {
    yytype yyheld;
    static void *operator new(size_t, void *yyat)
    {
        return yyat;
    }
    static void operator delete(void *, void *)
    {
    }
};

template <class yytype> static void yyconstruct_items(yytype *yyitems, ptrdiff_t yycount)
{
    for (ptrdiff_t yyi = 0; yyi < yycount; yyi++)
        new (static_cast<void *>(yyitems + yyi)) yyholder<yytype>;
}

template <class yytype> static void yydestroy_items(yytype *yyitems, ptrdiff_t yycount)
{
    for (ptrdiff_t yyi = 0; yyi < yycount; yyi++)
        yyitems[yyi].~yytype();
}
}
#else
#define yyconstruct_items(yyitems, yycount) ((void)0)
#define yydestroy_items(yyitems, yycount) ((void)0)
#endif

#define YYCAPACITY(yyp) ((yyp)->yylimit - (yyp)->yyss + 1)

static YYINLINE void yyempty_stack(yyparse_state *yyp)
{
    yyp->yytop = yyp->yyss = yyp->yyfirst_states;
    yyp->yyvs = yyp->yyfirst_values;
    YYIF_LOCATIONS(yyp->yyls = yyp->yyfirst_locations;)
    yyp->yylimit = yyp->yyss + (YYINITDEPTH)-1;
    yyp->yyheap = YYNULL;
    *yyp->yyss = 0;
}

static YYINLINE void yyfree_stack(yyparse_state *yyp)
{
    if (yyp->yyheap) {
        yydestroy_items(yyp->yyvs, YYCAPACITY(yyp) + YYSPARE_SLOTS);
        YYIF_LOCATIONS(yydestroy_items(yyp->yyls, YYCAPACITY(yyp) + YYSPARE_SLOTS);)
        YYFREE(yyp->yyheap);
    }
}

#ifdef yyoverflow
/* The user moves the stack, and owns the memory. */
static int yymove_stack(yyparse_state *yyp, ptrdiff_t yyused)
{
    YYPARAMETERS
    YYPTRDIFF_T yystacksize = YYCAPACITY(yyp);
    yy_state_t *yyss1 = yyp->yyss;
    YYSTYPE *yyvs1 = yyp->yyvs;
#if YYLOCATIONS
    YYLTYPE *yyls1 = yyp->yyls;
    yyoverflow(YY_("memory exhausted"), &yyss1, yyused * YYCAST(ptrdiff_t, sizeof *yyss1), &yyvs1,
               yyused * YYCAST(ptrdiff_t, sizeof *yyvs1), &yyls1,
               yyused * YYCAST(ptrdiff_t, sizeof *yyls1), &yystacksize);
    yyp->yyls = yyls1;
#else
    yyoverflow(YY_("memory exhausted"), &yyss1, yyused * YYCAST(ptrdiff_t, sizeof *yyss1), &yyvs1,
               yyused * YYCAST(ptrdiff_t, sizeof *yyvs1), &yystacksize);
#endif
    (void)yyused;
    yyp->yyss = yyss1;
    yyp->yyvs = yyvs1;
    yyp->yylimit = yyss1 + yystacksize - 1;
    return 1;
}
#else
static size_t yyaligned_bytes(ptrdiff_t yycount, size_t yysize)
{
    return (YYCAST(size_t, yycount) * yysize + 15) / 16 * 16;
}

static int yymove_stack(yyparse_state *yyp, ptrdiff_t yyused)
{
    YYPARAMETERS
    const ptrdiff_t yymost = (YYMAXDEPTH);
    const ptrdiff_t yynew = yyused > yymost / 2 ? yymost : yyused * 2;
    const ptrdiff_t yyslots = yynew + YYSPARE_SLOTS;
    const size_t yyeach = sizeof(yyslot) + sizeof(YYSTYPE) YYIF_LOCATIONS(+sizeof(YYLTYPE));
    const size_t yyvalue_bytes = yyaligned_bytes(yyslots, sizeof(YYSTYPE));
    const size_t yystates_at =
        yyvalue_bytes YYIF_LOCATIONS(+yyaligned_bytes(yyslots, sizeof(YYLTYPE)));
    char *yyblock;
    yyslot *yyss;
    YYSTYPE *yyvs;
    YYIF_LOCATIONS(YYLTYPE * yyls;)
    ptrdiff_t yyi;
    if (yynew <= yyused || YYCAST(size_t, yyslots) > YYCAST(size_t, -1) / 2 / yyeach)
        return 0;
    yyblock = YYCAST(
        char *, YYCAST(void *, YYMALLOC(yystates_at + YYCAST(size_t, yyslots) * sizeof(yyslot))));
    if (!yyblock)
        return 0;
    yyss = YYCAST(yyslot *, YYCAST(void *, yyblock + yystates_at));
    yyvs = YYCAST(YYSTYPE *, YYCAST(void *, yyblock));
    yyconstruct_items(yyvs, yyslots);
    YYIF_LOCATIONS(yyls = YYCAST(YYLTYPE *, YYCAST(void *, yyblock + yyvalue_bytes));)
    YYIF_LOCATIONS(yyconstruct_items(yyls, yyslots);)
    for (yyi = 0; yyi < yyused; yyi++) {
        yyss[yyi] = yyp->yyss[yyi];
        yyvs[yyi] = yyp->yyvs[yyi];
        YYIF_LOCATIONS(yyls[yyi] = yyp->yyls[yyi];)
    }
    yyfree_stack(yyp);
    yyp->yyheap = yyblock;
    yyp->yyss = yyss;
    yyp->yyvs = yyvs;
    YYIF_LOCATIONS(yyp->yyls = yyls;)
    yyp->yylimit = yyss + yynew - 1;
    return 1;
}
#endif

/* Makes room above yytop, or sets the event that ends the parse and returns 0. */
static YYCOLD int yygrow_stack(yyparse_state *yyp)
{
    const ptrdiff_t yyused = yyp->yytop - yyp->yyss + 1;
    yyp->yyevent = YYEVENT_NO_MEMORY;
    if (!yymove_stack(yyp, yyused))
        return 0;
    yyp->yytop = yyp->yyss + yyused - 1;
    YYDPRINTF((stderr, "Stack size increased to %ld\n", YYCAST(long, YYCAPACITY(yyp))));
    yyp->yyevent = YYEVENT_ABORT;
    return yyp->yytop < yyp->yylimit;
}
