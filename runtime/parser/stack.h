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

static YYUNUSED void *yyallocate(yyparse_state *yyp YYUNUSED, size_t yybytes)
{
    YYIF_PULL(YYPARAMETERS)
    void *const yyblock = YYMALLOC(yybytes);
    YYIF_PULL(YYKEEP_PARAMETERS)
    return yyblock;
}

static void yyrelease(yyparse_state *yyp YYUNUSED, void *yyblock)
{
    YYIF_PULL(YYPARAMETERS)
    if (yyblock)
        YYFREE(yyblock);
    YYIF_PULL(YYKEEP_PARAMETERS)
}

/* What a stack of this many slots grows to. */
static YYUNUSED ptrdiff_t yydoubled(yyparse_state *yyp YYUNUSED, ptrdiff_t yyslots)
{
    YYIF_PULL(YYPARAMETERS)
    const ptrdiff_t yymost = (YYMAXDEPTH);
    return yyslots > yymost / 2 ? yymost : yyslots * 2;
}

#define YYCAPACITY(yyp) ((yyp)->yylimit - (yyp)->yyss + 1)

/* The stack starts inside the parser's state, and doubles on the heap up to YYMAXDEPTH. */
static YYINLINE void yyempty_stack(yyparse_state *yyp)
{
    yyp->yytop = yyp->yyss = yyp->yyfirst_states;
    yyp->yyvs = yyp->yyfirst_values;
    YYIF_LOCATIONS(yyp->yyls = yyp->yyfirst_locations;)
    yyp->yylimit = yyp->yyss + (YYINITDEPTH)-1;
    yyp->yyheap = YYNULL;
#if YYFORMS
    yyp->yyforms = yyp->yyfirst_forms;
    yyp->yyforms_ready = 0;
#endif
    *yyp->yyss = 0;
}

static YYINLINE void yyfree_stack(yyparse_state *yyp)
{
    if (yyp->yyheap) {
        yydestroy_items(yyp->yyvs, YYCAPACITY(yyp) + YYSPARE_SLOTS);
        YYIF_LOCATIONS(yydestroy_items(yyp->yyls, YYCAPACITY(yyp) + YYSPARE_SLOTS);)
        yyrelease(yyp, yyp->yyheap);
    }
}

#ifdef yyoverflow
#if defined __GNUC__ && !defined __cplusplus && !YYBARE_SLOTS
/* The handler gets a yy_state_t **. That type is Bison's if the grammar names yyoverflow. */
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wincompatible-pointer-types"
#endif
#define YYABORT return (yyp->yyevent = YYEVENT_ABORT, 1)
#define YYNOMEM return (yyp->yyevent = YYEVENT_NO_MEMORY, 2)
/* The user moves the stack, and owns the memory. A return in the macro is one from yyparse. */
static int yymove_stack(yyparse_state *yyp, ptrdiff_t yysize)
{
    YYPARAMETERS
    YYPTRDIFF_T yystacksize = YYCAPACITY(yyp);
    yy_state_t *yyss = yyp->yyss;
    YYSTYPE *yyvs = yyp->yyvs;
    YYIF_LOCATIONS(YYLTYPE *yyls = yyp->yyls;)
#if YYLOCATIONS
    yyoverflow(YY_("memory exhausted"), &yyss, yysize * YYCAST(ptrdiff_t, sizeof *yyss), &yyvs,
               yysize * YYCAST(ptrdiff_t, sizeof *yyvs), &yyls,
               yysize * YYCAST(ptrdiff_t, sizeof *yyls), &yystacksize);
    yyp->yyls = yyls;
#else
    yyoverflow(YY_("memory exhausted"), &yyss, yysize * YYCAST(ptrdiff_t, sizeof *yyss), &yyvs,
               yysize * YYCAST(ptrdiff_t, sizeof *yyvs), &yystacksize);
#endif
    YYKEEP_PARAMETERS
    yyp->yyss = yyss;
    yyp->yyvs = yyvs;
    yyp->yylimit = yyss + yystacksize - 1;
    yyp->yytop = yyss + yysize - 1;
    if (yysize >= yystacksize)
        YYABORT;
    yyp->yytop_value = yyvs + yysize - 1;
    return 0;
}
#undef YYABORT
#undef YYNOMEM
#if defined __GNUC__ && !defined __cplusplus && !YYBARE_SLOTS
#pragma GCC diagnostic pop
#endif
#else
#define YYALIGNED(yycount, yytype) ((YYCAST(size_t, yycount) * sizeof(yytype) + 15) / 16 * 16)

static int yymove_stack(yyparse_state *yyp, ptrdiff_t yyused)
{
    const ptrdiff_t yynew = yydoubled(yyp, yyused), yyslots = yynew + YYSPARE_SLOTS;
    const size_t yyeach = sizeof(yyslot) + sizeof(YYSTYPE) YYIF_LOCATIONS(+sizeof(YYLTYPE));
    const size_t yystates_at =
        YYALIGNED(yyslots, YYSTYPE) YYIF_LOCATIONS(+YYALIGNED(yyslots, YYLTYPE));
    void *const yyblock =
        yynew > yyused && YYCAST(size_t, yyslots) <= YYCAST(size_t, -1) / 2 / yyeach
            ? yyallocate(yyp, yystates_at + YYALIGNED(yyslots, yyslot))
            : YYNULL;
    if (yyblock) {
        yyslot *const yyss =
            YYCAST(yyslot *, YYCAST(void *, YYCAST(char *, yyblock) + yystates_at));
        YYSTYPE *const yyvs = YYCAST(YYSTYPE *, yyblock);
#if YYLOCATIONS
        YYLTYPE *const yyls = YYCAST(
            YYLTYPE *, YYCAST(void *, YYCAST(char *, yyblock) + YYALIGNED(yyslots, YYSTYPE)));
        yyconstruct_items(yyls, yyslots);
#endif
        yyconstruct_items(yyvs, yyslots);
        for (ptrdiff_t yyi = 0; yyi < yyused; yyi++) {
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
        yyp->yytop = yyss + yyused - 1;
        yyp->yytop_value = yyvs + yyused - 1;
    } else {
        yyp->yyevent = YYEVENT_NO_MEMORY;
    }
    return 0;
}
#endif

#if YYFORMS
static int yygrow_forms(yyparse_state *yyp);
#endif

/* Makes room above yytop, or leaves yytop_value null and sets the event that ends the parse. */
static YYRARE YYUNUSED void yygrow_stack(yyparse_state *yyp, yyslot *yytop)
{
    yyp->yytop = yytop;
    yyp->yytop_value = YYNULL;
    yyp->yyevent = YYEVENT_RETURN;
    yyp->yyresult = yymove_stack(yyp, yytop - yyp->yyss + 1);
#if YYFORMS
    if (yyp->yytop_value && !yygrow_forms(yyp)) {
        yyp->yytop_value = YYNULL;
        yyp->yyevent = YYEVENT_NO_MEMORY;
    }
#endif
    YYIF_LOCATIONS(yyp->yytop_location = YYLOCATION_AT(yyp->yytop);)
    if (yyp->yytop_value)
        YYDPRINTF((stderr, "Stack size increased to %ld\n", YYCONVERT(long, YYCAPACITY(yyp))));
}
