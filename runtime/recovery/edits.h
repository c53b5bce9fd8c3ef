/* What the repair search and the diagnosis share: their bounds, edits, and arrays that grow. */

#ifndef YYREPAIR_STEPS
#define YYREPAIR_STEPS 1000000
#endif
#ifndef YYREPAIR_SHIFTS
#define YYREPAIR_SHIFTS 3
#endif
/* A race ends this many tokens after the error. */
#ifndef YYREPAIR_REACH
#define YYREPAIR_REACH 250
#endif
/* In tokens: at least this many before an error are known to its diagnosis. */
#ifndef YYERROR_HISTORY
#define YYERROR_HISTORY 32768
#endif

/* What searches have spent is earned back over this many tokens, but for the first few. */
enum { YYMEND_NEARBY = 4096, YYMEND_NOISY = 16 };

static long yyrepair_earn(long yysteps, long yytokens)
{
    const long yymost = YYREPAIR_STEPS;
    if (yytokens > YYMEND_NOISY)
        yysteps += (yymost / YYMEND_NEARBY + 1) *
                   (yytokens < YYMEND_NEARBY ? yytokens : YYMEND_NEARBY + 0L);
    return yysteps < yymost ? yysteps : yymost;
}
enum { YYREPAIR_EDITS = 8, YYREPAIR_FIRST_TOKEN = 3 };

typedef enum { YYEDIT_INSERT, YYEDIT_DELETE, YYEDIT_REPLACE, YYEDIT_NONE } yyedit_kind;

typedef struct {
    yyedit_kind yykind;
    int yyposition; /* In the window of tokens; an insertion goes before it. */
    int yysymbol;   /* The new token. */
} yyedit;

/* About enough to try each single edit. */
static long yyrepair_least(const yyrepair_host *yyhost)
{
    const long yysteps = 8L * yyhost_token_count(yyhost);
    return yysteps < (YYREPAIR_STEPS) ? yysteps : (YYREPAIR_STEPS);
}

/* Noise is one hard error after another, and must not get the whole budget for each. */
static long yyrepair_spend(const yyrepair_host *yyhost, long yybudget, long yyspent)
{
    yybudget -= yyspent / 2;
    return yybudget > yyrepair_least(yyhost) ? yybudget : yyrepair_least(yyhost);
}

/* Doubles an array. Without memory it returns the old one, with its room unchanged. */
static void *yygrow_array(yyrepair_host *yyhost, void *yyold, int *yyroom, size_t yysize)
{
    const int yymore = *yyroom == 0 ? 64 : *yyroom * 2;
    const size_t yybytes = YYCAST(size_t, *yyroom) * yysize;
    unsigned char *yynew = YYNULL;
    if (*yyroom < 1 << 24)
        yynew = YYCAST(unsigned char *, yyallocate(yyhost, YYCAST(size_t, yymore) * yysize));
    if (!yynew)
        return yyold;
    for (size_t yyi = 0; yyi < yybytes; yyi++)
        yynew[yyi] = YYCAST(const unsigned char *, yyold)[yyi];
    yyrelease(yyhost, yyold);
    *yyroom = yymore;
    return yynew;
}
