/* Chooses how to recover from a syntax error: by repair, else by error rules, else in panic mode.
 * Whatever actions do, recovery gets ahead: a token that fails twice is dropped.
 * Only yyparse calls yylex and yyerror, so each function here returns the event that it needs. */

static YYINLINE void yymend_start(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
    yym->yyalert = yym->yymark = yym->yyphase = yym->yyreading = yym->yyfailed_at_end = 0;
#if YYREPAIRS
    yym->yymarking = yym->yyis_stale = 0;
    yym->yyjob = YYNULL;
#endif
}

static YYINLINE void yymend_finish(yyparse_state *yyp YYUNUSED)
{
#if YYREPAIRS
    if (YYUNLIKELY(yyp->yymending.yyjob))
        yyrepair_finish(yyp);
#endif
}

static int yymend_by_rules(yyparse_state *yyp)
{
    if (yychar == YYERROR_CODE)
        yychar = YYUNDEF_CODE;
    yyp->yymending.yyphase = YYMEND_NOTHING;
    yyp->yymending.yyalert = YYMEND_NEARBY;
    return YYEVENT_ERROR_RULES;
}

static int yymend_after_report(yyparse_state *yyp)
{
#if YYREPAIRS
    for (ptrdiff_t yyi = yyp->yytop - yyp->yyss; yyi >= 0; yyi--) {
#if YYIN_PICI
        if (!yyhost_repairs(yyp))
            break;
#endif
        if (yyerror_target(yyp->yyss + yyi) != 0)
            return yymend_by_rules(yyp);
    }
#endif
    yyp->yymending.yyphase = YYMEND_SKIPPING;
    return yypanic(yyp);
}

/* The lexer has reported the token, or may have misjudged it. */
static int yymend_is_silent(const yyparse_state *yyp YYUNUSED)
{
#if YYREPAIRS && YYTELLS_LEXER
    if (yyp->yymending.yyis_stale)
        return 1;
#endif
    return yychar == YYERROR_CODE;
}

static int yymend_without_repair(yyparse_state *yyp)
{
    yyp->yymending.yyphase = YYMEND_REPORTING;
    return yymend_is_silent(yyp) ? yymend_after_report(yyp) : YYCAST(int, YYEVENT_REPORT);
}

#if YYREPAIRS
static int yymend_by_repair(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
#if YYRICH
    yydiagnosis *yyd = &yyp->yylogging.yyjob->yystudy;
    yyp->yylogging.yyjob->yyis_begun = 0;
    if (!yyplan_make(yyd))
        return yymend_after_report(yyp);
    if (yyd->yyfails_again)
        yyj->yyqueue[0].yymark = yyp->yymending.yyfailed_at_end = 0;
    for (int yyi = 0; yyi < yyd->yypops; yyi++)
        yymend_pop(yyp);
    return yyrepair_apply(yyp, yyd->yyedits, yyd->yyedit_count);
#else
    return yyrepair_apply(yyp, yyj->yysearch.yyedits, yyj->yysearch.yyedit_count);
#endif
}

static int yymend_with_repair(yyparse_state *yyp)
{
    yyp->yymending.yyphase = YYMEND_REPORTING_REPAIR;
    return yymend_is_silent(yyp) ? yymend_by_repair(yyp) : YYCAST(int, YYEVENT_REPORT);
}

static int yymend_by_search(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    if (!yyrepair_complete(yyp))
        return yymend_read(yyp);
    if (yyj->yysearch.yyedit_count == 0)
        return yymend_without_repair(yyp);
#if YYRICH
    yyplan_adopt(&yyp->yylogging.yyjob->yystudy, yyj->yysearch.yyedits, yyj->yysearch.yyedit_count);
#else
    yyrepair_describe(&yyj->yymessage, &yyj->yysearch, yyj->yywindow);
#endif
    return yymend_with_repair(yyp);
}

#if YYRICH
/* One likely mistake comes first. The search is for what takes several edits. */
static int yymend_by_diagnosis(yyparse_state *yyp)
{
    yyp->yymending.yyphase = YYMEND_DIAGNOSING;
    if (yychar != YYNO_TOKEN && !yyrepair_read_ahead(yyp))
        return yymend_read(yyp);
    const yydiagnosis_status yystatus = yydiagnosis_continue(&yyp->yylogging.yyjob->yystudy);
    if (yystatus == YYDIAGNOSIS_NEEDS_TOKEN)
        return yymend_read(yyp);
    if (yystatus == YYDIAGNOSIS_FAILED && yyp->yymending.yyjob->yybudget > yyrepair_least(yyp)) {
        yyrepair_start_search(yyp);
        return yymend_by_search(yyp);
    }
    yymend_supply(yyp);
    return yystatus == YYDIAGNOSIS_FOUND ? yymend_with_repair(yyp) : yymend_without_repair(yyp);
}
#endif
#endif

#if YYSCANNER && YYSCAN_INDENTS
/* The scanner can take back only the last token that it gave. */
static void yymend_doubt_brackets(yyparse_state *yyp)
{
    yyscanlayout *yylayout = &yyp->yyinput->yylayout;
#if YYREPAIRS
    const yyrepairer *yyj = yyp->yymending.yyjob;
    yylayout->yymay_leave &= !yyj || yyj->yyfront == yyj->yyback;
#endif
    YYIF_RICH(const int yywrong = yychar;)
    yychar = yyscan_doubt(yylayout, yychar, &yylval YYAND_LOCATION(&yylloc));
    YYIF_RICH(if (yychar != yywrong) yyrich_retract(yyp);)
}
#endif

static int yymend_new_error(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
#if YYLAC
    if (yylac_verify(yyp, yyp->yytop, yychar) == YYEVENT_NO_MEMORY)
        return YYEVENT_NO_MEMORY;
#endif
    if (yyp->yyrecovering != 0)
        return yymend_by_rules(yyp);
    if (yychar == 0 && yym->yyfailed_at_end++)
        return YYEVENT_ABORT;
    if (yychar != 0 && yym->yymark != 0) {
        yymend_drop(yyp);
        yym->yyphase = YYMEND_SKIPPING;
        return yypanic(yyp);
    }
    yym->yymark = YYMARK_FAILED;
#if YYSCANNER && YYSCAN_INDENTS
    yymend_doubt_brackets(yyp);
#elif YYIN_PICI
    yyhost_doubt(yyp);
    if (!yyhost_repairs(yyp))
        return yymend_without_repair(yyp);
#endif
#if YYREPAIRS && YYRICH
    if (yyrich_begin(yyp, 1) && yyrepair_start(yyp))
        return yymend_by_diagnosis(yyp);
#elif YYREPAIRS
    if (yyrepair_start(yyp)) {
        yyrepair_start_search(yyp);
        return yymend_by_search(yyp);
    }
#endif
    return yymend_without_repair(yyp);
}

static YYCOLD int yymend(yyparse_state *yyp)
{
    yyp->yymending.yyreading = 0;
    switch (yyp->yymending.yyphase) {
    case YYMEND_NOTHING:
        return yymend_holds(yyp) ? yymend_new_error(yyp) : yymend_read(yyp);
#if YYREPAIRS && YYRICH
    case YYMEND_DIAGNOSING:
        return yymend_by_diagnosis(yyp);
#endif
#if YYREPAIRS
    case YYMEND_SEARCHING:
        return yymend_by_search(yyp);
    case YYMEND_REPORTING_REPAIR:
        return yymend_by_repair(yyp);
#endif
    case YYMEND_REPORTING:
        return yymend_after_report(yyp);
    default:
        return yypanic(yyp);
    }
}
