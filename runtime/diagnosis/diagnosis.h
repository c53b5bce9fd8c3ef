/* From an error to its likeliest cause. The guesses race through the tokens ahead, and of those
 * that get furthest the cheapest wins. A cause before the error lies behind actions that have run,
 * so the parser gets a plan of its own that brings it to the same stack. */

enum { YYDIAGNOSIS_PLAN = 48 };

typedef enum {
    YYDIAGNOSIS_FOUND,
    YYDIAGNOSIS_NEEDS_TOKEN,
    YYDIAGNOSIS_FAILED /* No one guess will do. */
} yydiagnosis_status;

typedef struct {
    yyguesser yyguessing;
    long yyfund;   /* Of steps for guesses before the error. */
    int yylast_at; /* The error before, or -1. */
    int yyturn;    /* The token that the race has reached, or 0 before it. */
    int yyalive;
    yyguess yycause;   /* It has no changes if none is known. */
    int yyparts;       /* How many closers have been placed for this token, one error each. */
    int yyfails_again; /* The plan mends only one of them. */

    /* The plan: pops, and then edits in the tokens from the wrong one on. */
    int yypops;
    yyedit yyedits[YYDIAGNOSIS_PLAN];
    int yyedit_count;
} yydiagnosis;

static void yydiagnosis_open(yydiagnosis *yyd, yyrepair_host *yyhost, const yyfacts *yyknown)
{
    static yyhistory yyblank;
    yyguesser *yyg = &yyd->yyguessing;
    yyg->yypast = yyblank;
    yyg->yypast.yyhost = yyhost;
    yyg->yypast.yyknown = yyknown;
    yyg->yyguesses = YYNULL;
    yyg->yyroom = 0;
    yyg->yyexpected =
        YYCAST(yydiagnostic_token *, yyallocate(yyhost, YYCAST(size_t, yyhost_token_count(yyhost)) *
                                                            sizeof(yydiagnostic_token)));
    yyg->yypast.yyis_broken = !yyg->yyexpected;
    yyd->yyfund = YYREPAIR_STEPS;
    yyd->yylast_at = -1;
    yyd->yyparts = 0;
    yyhistory_clear(&yyg->yypast);
}

static void yydiagnosis_close(yydiagnosis *yyd)
{
    yyhistory *yyh = &yyd->yyguessing.yypast;
    yyrelease(yyh->yyhost, yyh->yytokens);
    yyrelease(yyh->yyhost, yyh->yylinks);
    yyrelease(yyh->yyhost, yyd->yyguessing.yyguesses);
    yyrelease(yyh->yyhost, yyd->yyguessing.yyexpected);
}

static yydiagnostic_token yydiagnosis_token(const yyfacts *yyknown, int yysymbol)
{
    yydiagnostic_token yytoken = {yysymbol, yyknown->yytexts[yysymbol], yyknown->yynames[yysymbol]};
    yytoken.name = yytoken.name ? yytoken.name : yytoken.text;
    return yytoken;
}

/* The stack from which the token is shifted, or YYLINK_NONE. */
static int yydiagnosis_shifter(yyhistory *yyh, int yystack, int yysymbol)
{
    yystack = yyhistory_face(yyh, yystack, yysymbol, -1);
    return yyhistory_target(yyh, yystack, yysymbol) != 0 ? yystack : YYLINK_NONE;
}

static void yydiagnosis_list_expected(yyguesser *yyg)
{
    yyhistory *yyh = &yyg->yypast;
    const int yylinks = yyh->yylink_count;
    yyg->yyexpected_count = 0;
    for (int yysymbol = 0; yysymbol < yyhost_token_count(yyh->yyhost); yysymbol++) {
        if ((yysymbol == 0 || yysymbol >= YYREPAIR_FIRST_TOKEN) &&
            yydiagnosis_shifter(yyh, yyh->yytokens[yyg->yyat].yystack, yysymbol) != YYLINK_NONE)
            yyg->yyexpected[yyg->yyexpected_count++] = yydiagnosis_token(yyh->yyknown, yysymbol);
        yyh->yylink_count = yylinks;
    }
}

static int yydiagnosis_is_parsers(const yyhistory *yyh, int yystack, const yyslot *yyslots,
                                  long yydepth)
{
    return yystack != YYLINK_NONE && yyh->yylinks[yystack].yydepth == yydepth &&
           yyhistory_common(yyh, yystack, yyslots, yydepth) == yystack;
}

/* Bounds the history, which has been parsed up to a token. Returns that token's new number. */
static int yydiagnosis_trim(yydiagnosis *yyd, int yyat)
{
    yyhistory *yyh = &yyd->yyguessing.yypast;
    const int yygone =
        yyat - yyh->yyfloor > (YYERROR_HISTORY) ? yyat - (YYERROR_HISTORY) : yyh->yyfloor;
    if (yyh->yyis_broken || (yyat <= 3L * (YYERROR_HISTORY) && yyh->yylink_count < 1 << 19))
        return yyat;
    yyhistory_forget(yyh, yygone);
    yyd->yylast_at = yyd->yylast_at >= yygone ? yyd->yylast_at - yygone : -1;
    return yyat - yygone;
}

/* The parser has failed with this stack, at the first of the `yypending` last tokens. With
 * `yyrepairs` it will read ahead, and follow the plan. Returns 0 without memory. */
static int yydiagnosis_begin(yydiagnosis *yyd, const yyslot *yyslots, long yydepth, int yypending,
                             int yyrepairs)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    int yyat = yyh->yycount > yypending ? yyh->yycount - yypending : 0;
    int yystack = YYLINK_NONE;
    if (yyh->yyis_broken || yyat == yyh->yycount)
        return 0;
    if (yyhistory_parse_to(yyh, yyat))
        yyat = yydiagnosis_trim(yyd, yyat);
    if (yyhistory_parse_to(yyh, yyat)) {
        yystack = yyh->yytokens[yyat].yystack;
        if (!yydiagnosis_is_parsers(yyh, yystack, yyslots, yydepth)) {
            const int yysymbol = yyh->yyretracted ? yyh->yyretracted : yyh->yytokens[yyat].yysymbol;
            yystack = yyhistory_face(yyh, yystack, yysymbol == 1 ? 2 : yysymbol, yyat);
        }
    }
    if (!yydiagnosis_is_parsers(yyh, yystack, yyslots, yydepth)) {
        yyhistory_restart(yyh, yyat, yyslots, yydepth);
        yystack = yyh->yytokens[yyat].yystack;
    }
    if (yyh->yyis_broken)
        return 0;
    yyh->yyretracted = 0;
    yyg->yyat = yyat;
    yyg->yystack = yyrepairs ? yystack : yyh->yytokens[yyat].yystack;
    yyg->yyreads_ahead = yyrepairs;
    yyg->yyextent = 0;
    yyg->yycount = yyd->yyturn = yyd->yycause.yycount = yyd->yyfails_again = 0;
    yyd->yypops = yyd->yyedit_count = 0;
    yyd->yyfund =
        yyrepair_earn(yyd->yyfund, yyd->yylast_at < 0 ? YYMEND_NEARBY : yyat - yyd->yylast_at);
    yyd->yylast_at = yyat;
    yydiagnosis_list_expected(yyg);
    return !yyh->yyis_broken;
}

static void yydiagnosis_guess(yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    yyg->yyleast_far = YYHISTORY_WIDEST;
    yyhistory_allow(yyh);
    yyguess_at_error(yyg);
    if (yyd->yyfund > 32L * yyhost_token_count(yyh->yyhost)) {
        yyh->yysteps = yyd->yyfund;
        yyguess_just_before(yyg);
        yyguess_by_indentation(yyg);
        yyguess_far_spellings(yyg);
        yyd->yyfund = yyh->yysteps;
    }
    yyhistory_allow(yyh);
    yyd->yyalive = yyg->yycount;
    yyd->yyturn = yyg->yyat + 1;
}

/* Of equal costs, the nearer to the error, and then the one that leaves less open. */
static int yydiagnosis_prefers(const yyguesser *yyg, const yyguess *yyone, const yyguess *yyother)
{
    const int yydeeper = yyone->yydepth - yyother->yydepth;
    const char *yytext = yyg->yypast.yyknown->yytexts[yyone->yychanges[0].yysymbol];
    if (yyone->yycost != yyother->yycost)
        return yyone->yycost < yyother->yycost;
    if (yyone->yychanges[0].yyat != yyother->yychanges[0].yyat)
        return yyone->yychanges[0].yyat > yyother->yychanges[0].yyat;
    return yydeeper != 0 ? yydeeper < 0 : yytext && *yytext == ',';
}

/* Of two guesses with one future, the better stays in the race. */
static void yydiagnosis_merge(yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyguess *const yyall = yyg->yyguesses;
    for (yyguess *yyone = yyall + 1; yyone < yyall + yyg->yycount; yyone++) {
        for (yyguess *yyother = yyall; yyother < yyone && yyone->yynext == yyd->yyturn; yyother++) {
            if (yyother->yynext != yyd->yyturn ||
                !yyhistory_same(&yyg->yypast, yyone->yystack, yyother->yystack))
                continue;
            yyguess *const yywinner = yydiagnosis_prefers(yyg, yyone, yyother) ? yyone : yyother;
            yyguess *const yyloser = yywinner == yyone ? yyother : yyone;
            if (!yywinner->yyis_direct && yyloser->yytwin >= 0 &&
                (yywinner->yytwin < 0 ||
                 yyall[yyloser->yytwin].yycost < yyall[yywinner->yytwin].yycost))
                yywinner->yytwin = yyloser->yytwin;
            yyloser->yynext = -1;
            yyd->yyalive--;
        }
    }
}

/* Drops the guesses that the next token stops, unless it stops all. Tells whether some go on. */
static int yydiagnosis_race(yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyguess *const yyend = yyg->yyguesses + yyg->yycount;
    int yyalive = 0;
    for (yyguess *yyone = yyg->yyguesses; yyone < yyend; yyone++) {
        int yyfaults = 0;
        const int yystack =
            yyone->yynext != yyd->yyturn
                ? YYLINK_NONE
                : yyhistory_take(&yyg->yypast, yyone->yystack, yyd->yyturn, &yyfaults);
        if (yystack != YYLINK_NONE) {
            yyone->yystack = yystack;
            yyone->yycost += YYCOST_FAULT * yyfaults;
            yyone->yynext++;
        }
        yyalive += yyone->yynext > yyd->yyturn;
    }
    if (yyalive == 0)
        return 0;
    for (yyguess *yyone = yyg->yyguesses; yyone < yyend; yyone++)
        yyone->yynext = yyone->yynext > yyd->yyturn ? yyone->yynext : -1;
    yyd->yyalive = yyalive;
    yyd->yyturn++;
    return 1;
}

/* The end of input, or enough tokens, must follow a guess; fewer for one that is plain to see. */
static int yydiagnosis_is_borne_out(const yydiagnosis *yyd, const yyguess *yyone)
{
    const yyguesser *yyg = &yyd->yyguessing;
    const yytweak *yyc = yyone->yychanges;
    const int yyafter = yyc->yyat + yyc->yyremoved;
    const int yyshifts = yyone->yynext - (yyafter > yyg->yyat ? yyafter : yyg->yyat);
    const int yyis_plain = yyc->yyremoved != 0 &&
                           (yyone->yyis_spelling || yyg->yypast.yytokens[yyc->yyat].yysymbol == 2 ||
                            yyone->yycost <= YYCOST_DOUBLED);
    if (!yyg->yyreads_ahead)
        return yyone->yyis_spelling || yyone->yycost <= YYCOST_LEFT_OUT + 1 ||
               yyguess_is_punctuation(yyg, yyc->yysymbol) ||
               (yyg->yyexpected_count == 1 && yyc->yyat == yyg->yyat);
    return yyshifts >= (yyis_plain ? 1 : (YYREPAIR_SHIFTS)) ||
           yyg->yypast.yytokens[yyone->yynext - 1].yysymbol == 0;
}

/* Asked for a token, add one to the history and call again. */
static yydiagnosis_status yydiagnosis_continue(yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    const int yyis_all = !yyg->yyreads_ahead || yyh->yytokens[yyh->yycount - 1].yysymbol == 0;
    const int yyleast = yyg->yyat + 3 + (YYREPAIR_SHIFTS);
    const yyguess *yybest = YYNULL;
    if (yyh->yyis_broken)
        return YYDIAGNOSIS_FAILED;
    if (yyd->yyturn == 0) {
        if (!yyis_all && yyh->yycount <= yyg->yyat + 2)
            return YYDIAGNOSIS_NEEDS_TOKEN;
        yydiagnosis_guess(yyd);
    }
    while (yyg->yycount > 0 && !yyh->yyis_broken) {
        yydiagnosis_merge(yyd);
        if (yyd->yyturn >= yyleast &&
            (yyd->yyalive == 1 || yyd->yyturn >= yyg->yyat + (YYREPAIR_REACH)))
            break;
        if (yyd->yyturn == yyh->yycount && !yyis_all)
            return YYDIAGNOSIS_NEEDS_TOKEN;
        if (yyd->yyturn == yyh->yycount || !yydiagnosis_race(yyd))
            break;
    }
    for (int yyi = 0; yyi < yyg->yycount && !yyh->yyis_broken; yyi++) {
        const yyguess *yyone = &yyg->yyguesses[yyi];
        if (yyone->yynext >= 0 && yydiagnosis_is_borne_out(yyd, yyone) &&
            (!yybest || yydiagnosis_prefers(yyg, yyone, yybest)))
            yybest = yyone;
    }
    if (!yybest)
        return YYDIAGNOSIS_FAILED;
    yyd->yycause = *yybest;
    /* Closers in different places are different mistakes. */
    if (yybest->yycount > 1 && yybest->yychanges[0].yyat < yybest->yychanges[1].yyat &&
        yybest->yytwin >= 0 && yyg->yyguesses[yybest->yytwin].yycount == yybest->yycount &&
        yyg->yyreads_ahead && yyd->yyparts < YYGUESS_CHANGES)
        yyd->yycause.yycount = yyd->yyfails_again = 1;
    yyd->yyparts = yyd->yyfails_again ? yyd->yyparts + 1 : 0;
    return YYDIAGNOSIS_FOUND;
}
