/* Rich errors in a running parser. */

#ifndef YYFILE_NAME
#define YYFILE_NAME "<input>"
#endif
#if YYTREE
#undef YYREPORT_RICH
#define YYREPORT_RICH(yyproblem) yytree_report_rich(yyp->yytarget, yyproblem)
#endif
#ifndef YYREPORT_RICH
#define YYREPORT_RICH(yyproblem) YYCALL_ERROR(yyrich_format(yyp, yyproblem, YYFILE_NAME))
#endif

/* The text lasts until the next. Without memory it is the bare message. */
static YYUNUSED const char *yyrich_format(yyparse_state *yyp, const yydiagnostic *yyproblem,
                                          const char *yyfile)
{
    yyrich *yyj = yyp->yylogging.yyjob;
    const size_t yylength =
        yyj ? yyformat_error(yyj->yyformatted, YYCAST(size_t, yyj->yyformatted_room), yyproblem,
                             yyfile)
            : 0;
    if (yyj && yylength >= YYCAST(size_t, yyj->yyformatted_room)) {
        yyrelease(yyp, yyj->yyformatted);
        yyj->yyformatted = YYCAST(char *, yyallocate(yyp, 2 * yylength));
        yyj->yyformatted_room = yyj->yyformatted ? YYCAST(int, 2 * yylength) : 0;
        yyformat_error(yyj->yyformatted, YYCAST(size_t, yyj->yyformatted_room), yyproblem, yyfile);
    }
    return yyj && yyj->yyformatted ? yyj->yyformatted : yyproblem->message;
}

/* How many tokens the parser has read and not used. */
static int yyrich_pending(const yyparse_state *yyp YYUNUSED)
{
#if YYREPAIRS
    const yyrepairer *yyj = yyp->yymending.yyjob;
    if (yyj)
        return (yychar != YYNO_TOKEN) + yyj->yyback - yyj->yyfront;
#endif
    return yychar != YYNO_TOKEN;
}

static yyrich *yyrich_catch_up(yyparse_state *yyp)
{
    yyrich *yyj = yylog_job(yyp);
    if (yyj)
        yylog_drain(yyp, yyj);
    return yyj && !yyj->yystudy.yyguessing.yypast.yyis_broken ? yyj : YYCAST(yyrich *, YYNULL);
}

/* Returns 0 without memory, or without a token. */
static int yyrich_begin(yyparse_state *yyp, int yyrepairs)
{
    yyrich *yyj = yyrich_catch_up(yyp);
    if (!yyj)
        return 0;
    yyj->yyis_begun =
        yydiagnosis_begin(&yyj->yystudy, yyp->yyss, YYCONVERT(long, yyp->yytop - yyp->yyss + 1),
                          yyrich_pending(yyp), yyrepairs);
    return yyj->yyis_begun;
}

/* After a recovery that the tables alone would not have made. */
static YYCOLD YYUNUSED void yyrich_resume(yyparse_state *yyp)
{
    yyrich *yyj = yyrich_catch_up(yyp);
    if (yyj) {
        yyhistory *yyh = &yyj->yystudy.yyguessing.yypast;
        const int yypending = yyrich_pending(yyp);
        yyhistory_restart(yyh, yyh->yycount > yypending ? yyh->yycount - yypending : 0, yyp->yyss,
                          YYCONVERT(long, yyp->yytop - yyp->yyss + 1));
        yydiagnosis_trim(&yyj->yystudy, yyh->yyfloor);
        yyj->yyis_begun = 0;
    }
}

#if YYIN_PICI || (YYSCANNER && YYSCAN_INDENTS)
/* The scanner has taken the wrong token back, and given the end of the line before it. */
static YYUNUSED void yyrich_retract(yyparse_state *yyp)
{
    yyrich *yyj = yyrich_catch_up(yyp);
    if (yyj)
        yyhistory_retract(&yyj->yystudy.yyguessing.yypast, YYTRANSLATE(yychar));
}
#endif

/* A file's window may end within the line that is to be shown. */
static void yyrich_read_on(yyparse_state *yyp YYUNUSED)
{
#if YYSCANNER
    yyscan_state *yyinput = yyp->yyinput;
    if (!yyinput->yyby_line && yyinput->yydoomed_count == 0 &&
        yyinput->yyend - yyinput->yycursor < YYFORMAT_LINE)
        yyscan_refill(yyinput);
#endif
}

/* The error at hand, or null without memory. */
static YYCOLD const yydiagnostic *yyrich_error(yyparse_state *yyp)
{
    yyrich *yyj = yylog_job(yyp);
    if (!yyj)
        return YYNULL;
    yyhistory *yyh = &yyj->yystudy.yyguessing.yypast;
#if YYPEEKS
    if (YYMAY_PEEK(yyp) && yyrich_begin(yyp, 1))
        yypeek(yyp, yyj);
#endif
    yyrich_read_on(yyp);
    yylog_look(yyp, yyh);
    if (!yyj->yyis_begun && yyrich_begin(yyp, 0))
        yydiagnosis_continue(&yyj->yystudy);
    if (yyh->yyis_broken)
        return YYNULL;
    if (yyj->yyis_begun) {
        yyj->yyis_begun = 0;
        return yywording_make(&yyj->yywords, &yyj->yystudy);
    }
    const yydiagnostic_place yynowhere = {0, 0, 0, 0};
    yyj->yywords.yyproblem = yywording_plain(
        &yyh->yytext,
        yyh->yycount > 0 ? yywording_place(yyh, yyh->yycount - 1, yyh->yycount - 1) : yynowhere,
        YY_("syntax error"));
    return &yyj->yywords.yyproblem;
}

#if YYIN_PICI || YYSCANNER
/* An error that the scanner has found by itself. */
static YYUNUSED void yyrich_complain(struct yyparse_state *yyp, yyscanspan yyspan,
                                     const char *yymessage)
{
    YYPARAMETER_COPIES
    yyrich *yyj = yylog_job(yyp);
    yyview yytext = {YYNULL, 0, 0};
    const size_t yystart = yyspan.yystart;
    yydiagnostic_place yyplace = {yystart, yystart + yyspan.yylength, 0, 0};
    if (yyj && yyj->yyis_peeking)
        return;
    if (yyj) {
        const yyhistory *yyh = &yyj->yystudy.yyguessing.yypast;
        if (yyj->yycomplained.yyoffset <= yyh->yyreached.yyoffset ||
            yyj->yycomplained.yyoffset > yystart)
            yyj->yycomplained = yyh->yyreached;
        yytext = yyh->yytext;
        yyspot_move(&yyj->yycomplained, &yytext, yystart);
        yyplace.line = yyj->yycomplained.yyline;
        yyplace.column = yyj->yycomplained.yycolumn;
    }
    const yydiagnostic yyproblem YYUNUSED = yywording_plain(&yytext, yyplace, yymessage);
    yynerrs++;
    YYREPORT_RICH(&yyproblem);
}
#endif
