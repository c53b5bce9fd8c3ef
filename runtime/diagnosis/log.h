/* The log in a running parser. When it holds YYERROR_HISTORY tokens it is set aside with a copy of
 * the stack, and the one that was set aside before is dropped. An error empties both into the
 * history. */

#if YYTREE && !YYSCANNER
#define YYINPUT_TEXT yyp->yytarget->yytext
#define YYINPUT_LENGTH yyp->yytarget->yylength
#define YYTOKEN_START yylloc.start
#define YYTOKEN_END yylloc.end
#endif
#if YYSCANNER || defined YYINPUT_TEXT
#define YYHAS_TEXT 1
#else
#define YYHAS_TEXT 0
#endif

/* So many bytes before the oldest token stay in memory, to show its line. */
enum { YYLOG_MARGIN = 256 };
#define YYLOG_HALF YYCONVERT(size_t, (YYERROR_HISTORY) > 100 ? (YYERROR_HISTORY) : 100)

typedef struct {
    yyslot *yyslots;
    int yydepth, yyroom;
} yysnapshot;

typedef struct yyrich {
    yydiagnosis yystudy;
    int yyis_begun; /* For the present error. */
    int yyis_peeking;
    yywording yywords;
    char *yyformatted;
    int yyformatted_room;
    yyspot yycomplained;

    yylogged *yyolder;
    size_t yyolder_count;
    int yyhas_gap; /* Between the history and the older log. */
    yysnapshot yybefore_older, yybefore_newer;
} yyrich;

static YYINLINE void yylog_start(yyparse_state *yyp)
{
    yylog *yyl = &yyp->yylogging;
    yyl->yynext = yyl->yyitems = yyl->yyfirst;
    yyl->yyend = yyl->yyfirst + sizeof yyl->yyfirst / sizeof *yyl->yyfirst;
    yyl->yyblock = YYNULL;
    yyl->yyjob = YYNULL;
    yyl->yyis_cut = 0;
    yyl->yyfirst_line = yyl->yyfirst_column = 1;
#if YYRETRIES
    yyl->yyis_kept = yyp->yyinput->yytarget->yyis_retry;
#endif
#if YYSCANNER
    yyp->yyinput->yyowner = yyp;
#if YYLINES
    yyl->yyfirst_line = yyp->yyinput->yyline;
    yyl->yyfirst_column = yyp->yyinput->yycolumn;
#endif
#endif
}

static YYINLINE void yylog_finish(yyparse_state *yyp)
{
    yyrich *yyj = yyp->yylogging.yyjob;
    if (yyp->yylogging.yyblock)
        yyrelease(yyp, yyp->yylogging.yyblock);
    if (YYUNLIKELY(yyj)) {
        yydiagnosis_close(&yyj->yystudy);
        yyrelease(yyp, yyj->yyformatted);

        yyrelease(yyp, yyj->yybefore_older.yyslots);
        yyrelease(yyp, yyj->yybefore_newer.yyslots);
        yyrelease(yyp, yyj);
    }
}

/* Where the text is now. */
static void yylog_look(yyparse_state *yyp YYUNUSED, yyhistory *yyh YYUNUSED)
{
#if YYSCANNER
    const yyscan_state *yyinput = yyp->yyinput;
    yyh->yytext.yybytes = YYSCAN_AS(const char *, yyinput->yybegin);
    yyh->yytext.yyend = yyinput->yyend_offset;
    yyh->yytext.yystart = yyinput->yyend_offset - YYCAST(size_t, yyinput->yyend - yyinput->yybegin);
    if (yyh->yyreached.yyoffset < yyh->yytext.yystart) /* After a byte-order mark. */
        yyh->yyreached.yyoffset = yyh->yyreached.yyline_start = yyh->yytext.yystart;
#elif YYHAS_TEXT
    YYPARAMETER_COPIES
    yyh->yytext.yybytes = (YYINPUT_TEXT);
    yyh->yytext.yyend = YYCONVERT(size_t, (YYINPUT_LENGTH));
#endif
}

/* The last offset of the text that has these low bits; past the text if there is none. */
static YYUNUSED size_t yylog_offset(const yyhistory *yyh, unsigned yybits)
{
    const unsigned yyback = YYCAST(unsigned, yyh->yytext.yyend) - yybits;
    return yyback <= yyh->yytext.yyend ? yyh->yytext.yyend - yyback : yyh->yytext.yyend + 1;
}

static void yylog_keep_text(yyparse_state *yyp YYUNUSED, size_t yyfrom YYUNUSED)
{
#if YYSCANNER
    yyp->yyinput->yykept_offset = yyfrom > YYLOG_MARGIN ? yyfrom - YYLOG_MARGIN : 0;
#endif
}

/* Null without memory. */
static yyrich *yylog_job(yyparse_state *yyp)
{
    const yysnapshot yynone = {YYNULL, 0, 0};
    yyrich *yyj = yyp->yylogging.yyjob;
    if (!yyj) {
        yyj = yyp->yylogging.yyjob = YYCAST(yyrich *, yyallocate(yyp, sizeof *yyj));
        if (!yyj)
            return yyj;
        yydiagnosis_open(&yyj->yystudy, yyp, &yygrammar_facts);
        yyj->yystudy.yyguessing.yypast.yyreached.yyline = yyp->yylogging.yyfirst_line;
        yyj->yystudy.yyguessing.yypast.yyreached.yycolumn = yyp->yylogging.yyfirst_column;
        yyj->yycomplained = yyj->yystudy.yyguessing.yypast.yyreached;
        yyj->yyis_begun = yyj->yyis_peeking = yyj->yyformatted_room = yyj->yyhas_gap = 0;
        yyj->yyformatted = YYNULL;
        yyj->yyolder = YYNULL;
        yyj->yyolder_count = 0;
        yyj->yybefore_older = yyj->yybefore_newer = yynone;
        yyhistory_restart(&yyj->yystudy.yyguessing.yypast, 0, yyp->yyss, 1);
    }
    yylog_look(yyp, &yyj->yystudy.yyguessing.yypast);
    return yyj;
}

/* The last step is one block for both logs, which an allocator is quick to give again. */
static int yylog_enlarge(yyparse_state *yyp)
{
    yylog *yyl = &yyp->yylogging;
    const size_t yycount = YYCAST(size_t, yyl->yynext - yyl->yyitems);
    const int yyis_last = 32 * yycount >= YYLOG_HALF;
    const size_t yyroom = yyis_last ? YYLOG_HALF : 32 * yycount;
    yylogged *yynew =
        YYCAST(yylogged *, yyallocate(yyp, (yyis_last ? 2 * yyroom : yyroom) * sizeof *yynew));
    if (!yynew)
        return 0;
    for (size_t yyi = 0; yyi < yycount; yyi++)
        yynew[yyi] = yyl->yyitems[yyi];
    yyrelease(yyp, yyl->yyblock);
    yyl->yyblock = yyl->yyitems = yynew;
    yyl->yynext = yynew + yycount;
    yyl->yyend = yynew + yyroom;
    return 1;
}

static int yylog_copy_stack(yyparse_state *yyp, yysnapshot *yyto, const yyslot *yytop)
{
    while (yyto->yyroom <= yytop - yyp->yyss) {
        const int yyroom = yyto->yyroom;
        yyto->yyslots =
            YYCAST(yyslot *, yygrow_array(yyp, yyto->yyslots, &yyto->yyroom, sizeof *yytop));
        if (yyto->yyroom == yyroom)
            return 0;
    }
    for (yyto->yydepth = 0; yyto->yydepth <= yytop - yyp->yyss; yyto->yydepth++)
        yyto->yyslots[yyto->yydepth] = yyp->yyss[yyto->yydepth];
    return 1;
}

static int yylog_set_aside(yyparse_state *yyp, const yyslot *yytop)
{
    yylog *yyl = &yyp->yylogging;
    yyrich *yyj = yylog_job(yyp);
    /* To copy a very deep stack again and again would take quadratic time. */
    if (!yytop || !yyj || YYCAST(size_t, yytop - yyp->yyss) > 16 * YYLOG_HALF ||
        !yylog_copy_stack(yyp, &yyj->yybefore_older, yytop))
        return 0;
    const yysnapshot yynow = yyj->yybefore_older;
    yyj->yyhas_gap |= yyj->yyolder_count != 0;
#if YYSCANNER
    if (yyj->yyhas_gap && yyp->yyinput->yyfile) { /* The text is about to go, so count its lines. */
        yyhistory *yyh = &yyj->yystudy.yyguessing.yypast;
        yyspot_move(&yyh->yyreached, &yyh->yytext, yylog_offset(yyh, yyl->yyitems->yystart));
        yylog_keep_text(yyp, yyh->yyreached.yyoffset);
    }
#endif
    yyj->yybefore_older = yyj->yybefore_newer;
    yyj->yybefore_newer = yynow;
    yyj->yyolder = yyl->yyitems;
    yyj->yyolder_count = YYLOG_HALF;
    yyl->yynext = yyl->yyitems = yyl->yyitems == yyl->yyblock ? yyl->yyend : yyl->yyblock;
    yyl->yyend = yyl->yyitems + YYLOG_HALF;
    return 1;
}

/* `yytop` is null where the stack is not in order. */
static YYCOLD void yylog_make_room(yyparse_state *yyp, const yyslot *yytop)
{
    yylog *yyl = &yyp->yylogging;
    if (YYCAST(size_t, yyl->yyend - yyl->yyitems) == YYLOG_HALF ? yylog_set_aside(yyp, yytop)
                                                                : yylog_enlarge(yyp))
        return;
    yyl->yyis_cut = 1;
    yyl->yynext = yyl->yyitems;
}

#if YYRETRIES
#define YYLOG_INLINE YYRARE
#else
#define YYLOG_INLINE YYINLINE
#endif

static YYLOG_INLINE void yylog_append(yyparse_state *yyp, const yyslot *yytop,
                                      int yycode YYAND_SCANNER(const yyscan_state *yyinput))
{
    if (YYUNLIKELY(yyp->yylogging.yynext == yyp->yylogging.yyend))
        yylog_make_room(yyp, yytop);
    yylogged *const yyto = yyp->yylogging.yynext++;
    yyto->yycode = yycode;
#if YYSCANNER
    const yyscanspan yyspan = YYSCAN_TOKEN_SPAN(yyinput);
    yyto->yystart = YYCAST(unsigned, yyspan.yystart);
    yyto->yyend = YYCAST(unsigned, yyspan.yystart + yyspan.yylength);
#elif YYHAS_TEXT
    YYPARAMETER_COPIES
    yyto->yystart = YYCONVERT(unsigned, (YYTOKEN_START));
    yyto->yyend = YYCONVERT(unsigned, (YYTOKEN_END));
#elif YYPLAIN_LOCATIONS
    yyto->yystart = YYCAST(unsigned, yylloc.first_line);
    yyto->yyend = YYCAST(unsigned, yylloc.first_column);
#else
    yyto->yystart = yyto->yyend = 0;
#endif
}

/* Logs the token that has just been read, and returns its code. */
static YYINLINE int yylog_token(yyparse_state *yyp, const yyslot *yytop,
                                int yycode YYAND_SCANNER(const yyscan_state *yyinput))
{
#if YYRETRIES
    if (YYLIKELY(!yyp->yylogging.yyis_kept))
        return yycode;
#endif
    yylog_append(yyp, yytop, yycode YYAND_SCANNER(yyinput));
    return yycode;
}

/* Returns 0 if the last token has joined the one before it. */
static int yylog_recall(yyhistory *yyh, const yylogged *yyitem, size_t yycount)
{
    int yyis_new = 1;
    for (; yycount > 0 && yyhistory_make_room(yyh, 1); yycount--, yyitem++) {
        const int yysymbol = yyitem->yycode <= 0 ? 0 : YYCAST(int, YYTRANSLATE(yyitem->yycode));
#if YYHAS_TEXT
        const size_t yystart = yylog_offset(yyh, yyitem->yystart);
        yyis_new =
            yyhistory_add(yyh, yysymbol, yystart, yystart + (yyitem->yyend - yyitem->yystart));
#else
        yyseen *yyt = yyhistory_append(yyh, yysymbol, yyitem->yystart, yyitem->yyend);
        if (yysymbol != 0 && yyt->yyline != 0 &&
            (yyh->yycount == 1 || yyt[-1].yyline < yyt->yyline))
            yyt->yyindent = YYCAST(int, yyt->yycolumn % YYHISTORY_WIDEST);
#endif
    }
    return yyis_new;
}

/* Empties the log into the history, and returns what yylog_recall does. */
static int yylog_drain(yyparse_state *yyp, yyrich *yyj)
{
    yylog *yyl = &yyp->yylogging;
    yyhistory *yyh = &yyj->yystudy.yyguessing.yypast;
    if (yyj->yyhas_gap || yyl->yyis_cut) {
        yyhistory_clear(yyh);
        yyj->yystudy.yylast_at = -1;
    }
    if (!yyl->yyis_cut) {
        if (yyj->yyhas_gap)
            yyhistory_restart(yyh, 0, yyj->yybefore_older.yyslots, yyj->yybefore_older.yydepth);
        yylog_recall(yyh, yyj->yyolder, yyj->yyolder_count);
    }
    const int yyis_new =
        yylog_recall(yyh, yyl->yyitems, YYCAST(size_t, yyl->yynext - yyl->yyitems));
    yyl->yynext = yyl->yyitems;
    yyj->yyolder_count = 0;
    yyj->yyhas_gap = yyl->yyis_cut = 0;
    if (yyh->yycount > 0)
        yylog_keep_text(yyp, yyh->yytokens->yystart);
    return yyis_new;
}
