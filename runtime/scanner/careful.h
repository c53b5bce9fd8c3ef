/* The careful matcher takes a token that direct code gives up on: one that touches the end of the
 * text, or that needs backing up a long way. It keeps scanning linear as Reps does (1998), but in
 * place of a table of failures it moves the runs that have failed along with the cursor. */

#if YYFREESTANDING
#define yyscan_refill(yyinput) 0
#define yyscan_retry(yyinput) 0
#endif

/* What it returns besides the number of a rule. */
enum { YYSCAN_STRAY, YYSCAN_AT_END = -1, YYSCAN_BROKEN = -2, YYSCAN_FINISHED = -3 };

/* The sum keeps the cast from ever being called useless. */
#define YYSCAN_INDEX(yystate) YYCAST(yyscanindex, (yystate) + 0L)

static int yyscan_step(int yystate, int yybyte)
{
    int yyedge = yyscan_first_edge[yystate];
    for (; yyedge < yyscan_first_edge[yystate + 1]; yyedge++) {
        if (yybyte <= yyscan_edge_high[yyedge])
            return yybyte >= yyscan_edge_low[yyedge] ? yyscan_edge_target[yyedge] : 0;
    }
    return 0;
}

static int yyscan_holds(const yyscanindex *yystates, int yycount, int yystate)
{
    while (yycount-- != 0) {
        if (yystates[yycount] == yystate)
            return 1;
    }
    return 0;
}

/* Moves each run over a byte, and returns how many live on. */
static int yyscan_step_all(yyscanindex *yystates, int yycount, int yybyte)
{
    int yyfrom, yyto = 0;
    for (yyfrom = 0; yyfrom < yycount; yyfrom++) {
        const int yynext = yyscan_step(yystates[yyfrom], yybyte);
        if (yynext != 0)
            yystates[yyto++] = YYSCAN_INDEX(yynext);
    }
    return yyto;
}

static void yyscan_doom(yyscan_state *yyinput, int yystate)
{
    int yyfrom, yyto = 0;
    for (yyfrom = 0; yyfrom < yyinput->yydoomed_count; yyfrom++) {
        const yyscanindex yyrun = yyinput->yydoomed[yyfrom];
        if (!yyscan_holds(yyinput->yydoomed, yyto, yyrun))
            yyinput->yydoomed[yyto++] = yyrun;
    }
    yyinput->yydoomed[yyto] = YYSCAN_INDEX(yystate);
    yyinput->yydoomed_count = yyto + 1;
}

YYSCAN_INLINE int yyscan_has(yyscan_state *yyinput, size_t yyoffset)
{
    return yyinput->yycursor + yyoffset != yyinput->yyend || yyscan_refill(yyinput);
}

/* A stray character of UTF-8 is one error, not one for each byte. */
static size_t yyscan_stray_length(yyscan_state *yyinput, int yyfirst)
{
    const size_t yymost = YYCAST(size_t, yyscan_character_length(yyinput->yycursor[0]));
    size_t yylength = 1;
    while (yylength < yymost && yyscan_has(yyinput, yylength) &&
           (yyinput->yycursor[yylength] & 0xC0) == 0x80 &&
           yyscan_step(yyfirst, yyinput->yycursor[yylength]) == 0)
        yylength++;
    return yylength;
}

/* Returns the rule of the longest match at the cursor, and sets its length. */
static int yyscan_longest(yyscan_state *yyinput, size_t *yylength)
{
#if YYSCAN_ANCHORS
    const int yyfirst =
        yyscan_mode_start[2 * yyinput->yymode + yyscan_starts_line(yyinput, yyinput->yycursor)];
#else
    const int yyfirst = yyscan_mode_start[yyinput->yymode];
#endif
    yyscanindex yydoomed[YYSCAN_UNACCEPTING + 2];
    int yycount = yyinput->yydoomed_count;
    int yystate = yyfirst;
    int yyrule = YYSCAN_STRAY;
    size_t yyseen = 0;
    yyscan_copy(yydoomed, yyinput->yydoomed, YYCAST(size_t, yycount) * sizeof *yydoomed);
    while (yyscan_first_edge[yystate] != yyscan_first_edge[yystate + 1] &&
           !yyscan_holds(yydoomed, yycount, yystate) && yyscan_has(yyinput, yyseen)) {
        const int yybyte = yyinput->yycursor[yyseen++];
        yystate = yyscan_step(yystate, yybyte);
        yycount = yyscan_step_all(yydoomed, yycount, yybyte);
        if (yyscan_accepts[yystate] != 0) {
            yyrule = yyscan_accepts[yystate];
            *yylength = yyseen;
        }
    }
    /* Only a run that went round a loop is worth remembering. */
    if (yyseen - *yylength > YYSCAN_UNACCEPTING)
        yyscan_doom(yyinput, yyfirst);
    if (yyrule == YYSCAN_STRAY)
        *yylength = yyscan_stray_length(yyinput, yyfirst);
    return yyrule;
}

static int yyscan_heed_encoding(yyscan_state *yyinput);

/* Finds the next match, which then lies from yycursor to *yyto. */
YYSCAN_COLD int yyscan_carefully(yyscan_state *yyinput, const unsigned char **yyto)
{
    int yyrule;
    size_t yylength, yyi;
    do {
        yyrule = YYSCAN_AT_END;
        yylength = 0;
        if (!yyinput->yyfailure && !yyinput->yyfinished && yyscan_has(yyinput, 0))
            yyrule = yyscan_longest(yyinput, &yylength);
    } while (yyrule == YYSCAN_STRAY && yyscan_heed_encoding(yyinput));
    if (yyinput->yyfailure || yyrule == YYSCAN_AT_END) {
        *yyto = yyinput->yylimit = yyinput->yycursor;
        if (yyinput->yyfinished)
            return YYSCAN_FINISHED;
        yyinput->yyfinished = 1;
        return yyinput->yyfailure ? YYSCAN_BROKEN : YYSCAN_AT_END;
    }
    for (yyi = 0; yyi < yylength && yyinput->yydoomed_count != 0; yyi++) {
        yyinput->yydoomed_count =
            yyscan_step_all(yyinput->yydoomed, yyinput->yydoomed_count, yyinput->yycursor[yyi]);
    }
    *yyto = yyinput->yycursor + yylength;
    yyinput->yylimit = yyinput->yydoomed_count != 0 ? *yyto : yyinput->yyend;
    return yyrule;
}
