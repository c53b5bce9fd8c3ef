#if YYTRACING
/* The states trace nothing themselves, and so cost little while yydebug is off. Whenever the user's
 * code has run, this works out from tables the steps up to its next turn, and prints them. Empty
 * rules count as such turns too, so the steps take at most two slots beyond the real stack. */
typedef struct {
    const yyslot *yyreal;
    int yycount;
    int yystates[2];
    YYSTYPE const *yyvalues[2];
    YYIF_LOCATIONS(YYLTYPE const *yylocations[2];)
} yyforecast;

/* Of the slot this far below the top. */
static int yyforecast_state(const yyforecast *yyf, int yydepth)
{
    return yydepth < yyf->yycount ? yyf->yystates[yyf->yycount - 1 - yydepth]
                                  : YYSTATE_OF(yyf->yyreal[yyf->yycount - yydepth]);
}

static YYSTYPE const *yyforecast_value(const yyparse_state *yyp, const yyforecast *yyf, int yydepth)
{
    return yydepth < yyf->yycount ? yyf->yyvalues[yyf->yycount - 1 - yydepth]
                                  : YYVALUE_AT(yyf->yyreal + yyf->yycount - yydepth);
}

#if YYLOCATIONS
static YYLTYPE const *yyforecast_location(const yyparse_state *yyp, const yyforecast *yyf,
                                          int yydepth)
{
    return yydepth < yyf->yycount ? yyf->yylocations[yyf->yycount - 1 - yydepth]
                                  : YYLOCATION_AT(yyf->yyreal + yyf->yycount - yydepth);
}
#endif

static void yyforecast_push(const yyparse_state *yyp, yyforecast *yyf, int yystate,
                            YYSTYPE const *yyvalue YYAND_LOCATION(YYLTYPE const *yyat))
{
    YYIF_LOCATIONS(yyf->yylocations[yyf->yycount] = yyat;)
    yyf->yyvalues[yyf->yycount] = yyvalue;
    yyf->yystates[yyf->yycount++] = yystate;
    YYFPRINTF(stderr, "Entering state %d\n", yystate);
    YYFPRINTF(stderr, "Stack now");
    for (const yyslot *yyslot_at = yyp->yyss; yyslot_at <= yyf->yyreal; yyslot_at++)
        YYFPRINTF(stderr, " %d", YYSTATE_OF(*yyslot_at));
    for (int yyi = 0; yyi < yyf->yycount; yyi++)
        YYFPRINTF(stderr, " %d", yyf->yystates[yyi]);
    YYFPRINTF(stderr, "\n");
}

/* Puts the rule's left side in place of that many slots, with the value of the lowest. */
static void yyforecast_goto(yyparse_state *yyp, yyforecast *yyf, int yyrule, int yyslots)
{
    YYSTYPE const *const yyvalue = yyforecast_value(yyp, yyf, yyslots - 1);
    YYIF_LOCATIONS(YYLTYPE const *const yyat = yyforecast_location(yyp, yyf, yyslots - 1);)
    const int yystate = yytable_goto(yyforecast_state(yyf, yyslots), yyrule);
    yytrace_symbol(yyp, "-> $$ =", yyr1[yyrule + 1], yyvalue YYAND_LOCATION(yyat));
    yyf->yyreal -= yyslots > yyf->yycount ? yyslots - yyf->yycount : 0;
    yyf->yycount -= yyslots > yyf->yycount ? yyf->yycount : yyslots;
    yyforecast_push(yyp, yyf, yystate, yyvalue YYAND_LOCATION(yyat));
}

/* Returns whether the rule is passed without a turn. With locations none is. */
static int yyforecast_reduce(yyparse_state *yyp, yyforecast *yyf, int yyrule)
{
    const int yylength = yyrule_length[yyrule];
#if YYLINES && YYOWN_LOCATING
    return 0; /* That macro runs first, and the rule then traces itself. */
#endif
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule,
              YYCONVERT(int, yyrule_line[yyrule]));
    for (int yydepth = yylength - 1; yydepth >= 0; yydepth--) {
        YYFPRINTF(stderr, "   $%d ", yylength - yydepth);
        yytrace_symbol(yyp, "=", yystate_symbol[yyforecast_state(yyf, yydepth)],
                       yyforecast_value(yyp, yyf, yydepth)
                           YYAND_LOCATION(yyforecast_location(yyp, yyf, yydepth)));
    }
    if (yyrule_takes_turn[yyrule])
        return 0;
    yyforecast_goto(yyp, yyf, yyrule, yylength);
    return 1;
}

/* `yyafter` is the rule whose value is on top, or one of these. */
enum { YYAFTER_READ = -1, YYAFTER_PUSH = -2 };

static YYRARE YYUNUSED void yytrace_ahead(yyparse_state *yyp, const yyslot *yytop, int yytoken,
                                          int yyafter)
{
    yyforecast yyf = {yytop, 0, {0, 0}, {YYNULL, YYNULL} YYAND_LOCATION({YYNULL, YYNULL})};
    if (yyafter >= 0)
        yyforecast_goto(yyp, &yyf, yyafter, 1);
    else if (yyafter == YYAFTER_PUSH)
        yytrace_state(yyp, yytop);
    else if (yytoken < 0)
        yytoken = 0;
    for (;;) {
        const int yystate = yyforecast_state(&yyf, 0);
        int yyaction = -yydefault_rule[yystate];
        if (yyaction_base[yystate] != 0) {
            YYIF_PULL(if (yytoken == YYNO_TOKEN) YYFPRINTF(stderr, "Reading a token\n");)
            if (yytoken == YYNO_TOKEN || yytoken == YYERROR_CODE)
                return;
            yytrace_lookahead(yyp, yytoken < 0 ? 0 : yytoken);
            yyaction = yytable_action(yystate, YYTRANSLATE(yytoken));
        }
        if (yyaction == 0 || (yyaction < 0 && !yyforecast_reduce(yyp, &yyf, -yyaction)))
            return;
        if (yyaction > 0) {
            yytrace_token(yyp, "Shifting", yytoken);
            yyforecast_push(yyp, &yyf, yyaction, &yylval YYAND_LOCATION(&yylloc));
            yytoken = YYNO_TOKEN;
        }
    }
}
#endif

#if YYLINES && YYOWN_LOCATING
#define YYTRACE_LOCATED_RULE() YYIF_TRACING(yytrace_rule(yyp, yytop, yyn - 1, yylen))
#else
#define YYTRACE_LOCATED_RULE() ((void)0)
#endif
