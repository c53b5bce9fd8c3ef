/* Repair in a running parser: feeds the search with tokens, reports what it finds, and edits the
 * queue to match. */

/* Moves the queue's tail so that `yyadded` places take those of `yyremoved` tokens. */
static void yyrepair_splice(yyrepairer *yyj, int yyat, int yyremoved, int yyadded)
{
    yyqueued *yyfrom = yyj->yyqueue + yyat + yyremoved;
    yyqueued *yyto = yyj->yyqueue + yyat + yyadded;
    const int yycount = yyj->yyback - yyat - yyremoved;
    for (int yyi = 0; yyi < yycount && yyto < yyfrom; yyi++)
        yyto[yyi] = yyfrom[yyi];
    for (int yyi = yycount - 1; yyi >= 0 && yyto > yyfrom; yyi--)
        yyto[yyi] = yyfrom[yyi];
    yyj->yyback += yyadded - yyremoved;
}

/* Returns the lookahead to the queue, at its very start. */
static void yyrepair_put_back(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    yyrepair_splice(yyj, 0, yyj->yyfront, 1);
    yyj->yyfront = 0;
    yymend_save(yyp, yyj->yyqueue);
#if YYSCANNER && YYSCAN_REWINDS
    yyp->yyinput->yyqueue_offset = yyj->yyqueue[0].yybefore.yyoffset;
#endif
    if (!yyj->yyahead)
        yymend_save(yyp, &yyj->yylexers);
    yyj->yyahead = 1;
    yychar = YYNO_TOKEN;
}

static yyrepairer *yyrepair_job(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    if (yyj)
        return yyj;
    yyj = YYCAST(yyrepairer *, yyallocate(yyp, sizeof *yyj));
    if (yyj) {
        yyconstruct_items(yyj, 1);
        yyj->yyfront = yyj->yyback = yyj->yyahead = 0;
        yyj->yybudget = YYREPAIR_STEPS;
        yyj->yyinserted = YYNULL;
        yyj->yyinserted_count = yyj->yyinserted_room = 0;
    }
    return yyp->yymending.yyjob = yyj;
}

/* Takes all the memory that applying a repair needs, and queues the wrong token. */
static int yyrepair_start(yyparse_state *yyp)
{
    yyrepairer *yyj = yyrepair_job(yyp);
    if (!yyj || yyj->yyback - yyj->yyfront >= YYREPAIR_QUEUE - YYREPAIR_GROWTH)
        return 0;
    if (yyj->yyinserted_room < yyj->yyinserted_count + YYREPAIR_QUEUE) {
        const int yyroom = 2 * (yyj->yyinserted_count + YYREPAIR_QUEUE);
        int *yynew = YYCAST(int *, yyallocate(yyp, YYCAST(size_t, yyroom) * sizeof(int)));
        if (!yynew)
            return 0;
        for (int yyi = 0; yyi < yyj->yyinserted_count; yyi++)
            yynew[yyi] = yyj->yyinserted[yyi];
        yyrelease(yyp, yyj->yyinserted);
        yyj->yyinserted = yynew;
        yyj->yyinserted_room = yyroom;
    }
    yyj->yybudget = yyrepair_earn(yyj->yybudget, YYMEND_NEARBY - yyp->yymending.yyalert);
    yyrepair_put_back(yyp);
    return 1;
}

/* A run of stray characters is one token. */
static void yyrepair_join(yyparse_state *yyp YYUNUSED, yyqueued *yyrun YYUNUSED)
{
    YYIF_TREE(yyrun->yyat.end = yylloc.end;)
#if YYPLAIN_LOCATIONS
    yyrun->yyat.last_line = yylloc.last_line;
    yyrun->yyat.last_column = yylloc.last_column;
#endif
#if YYDESTRUCTORS
    yydestruct(yyp, 2, &yylval YYAND_LOCATION(&yylloc));
#endif
}

/* Queues the token that the lexer has just given. Returns 0 if one must be read first. */
static int yyrepair_read_ahead(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    int yyis_new = 1;
    if (yychar == YYNO_TOKEN)
        return 0;
    yymend_save(yyp, &yyj->yylexers);
    yyj->yyahead = 1;
#if YYRICH
    yyis_new = !yyp->yylogging.yyjob || yylog_drain(yyp, yylog_job(yyp));
#endif
    if (yyis_new)
        yymend_save(yyp, &yyj->yyqueue[yyj->yyback++]);
    else
        yyrepair_join(yyp, &yyj->yyqueue[yyj->yyback - 1]);
    yychar = YYNO_TOKEN;
    return yyis_new;
}

static void yyrepair_start_search(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    yyj->yywindow_count = 0;
    yyrepair_begin(&yyj->yysearch, yyp, yyp->yyss, YYCONVERT(long, yyp->yytop - yyp->yyss + 1),
                   yyj->yybudget);
    yyp->yymending.yyphase = YYMEND_SEARCHING;
}

/* Runs the search to its end, and makes the wrong token the lookahead again. Returns 0 if it needs
 * another token first. */
static int yyrepair_complete(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    while (yyrepair_continue(&yyj->yysearch, yyj->yywindow, yyj->yywindow_count) ==
           YYREPAIR_NEEDS_TOKEN) {
        if (yyj->yywindow_count == yyj->yyback && !yyrepair_read_ahead(yyp))
            return 0;
        yyj->yywindow[yyj->yywindow_count] =
            yymend_symbol(yyj->yyqueue[yyj->yywindow_count].yytoken);
        yyj->yywindow_count++;
    }
    yyrepair_end(&yyj->yysearch);
    yyp->yymending.yyphase = YYMEND_NOTHING;
    yyj->yybudget = yyrepair_spend(yyp, yyj->yybudget, yyj->yysearch.yyspent);
    return yymend_supply(yyp);
}

static void yyrepair_edit(yyparse_state *yyp, const yyedit *yye, int yyat)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    yyqueued *yyq = &yyj->yyqueue[yyat];
    if (yye->yykind != YYEDIT_INSERT) {
        yymend_tell(yyp, yymend_symbol(yyq->yytoken), 0);
        yymend_discard(yyp, yyq, "Repair: deleting");
    }
    yyrepair_splice(yyj, yyat, 1,
                    1 + (yye->yykind == YYEDIT_INSERT) - (yye->yykind == YYEDIT_DELETE));
    if (yye->yykind == YYEDIT_DELETE)
        return;
    if (yye->yykind == YYEDIT_INSERT) {
        yyq[1] = yyq[0];
#if YYLOCATIONS && YYPLAIN_LOCATIONS
        yyq->yyat.last_line = yyq->yyat.first_line;
        yyq->yyat.last_column = yyq->yyat.first_column;
#endif
    }
    yyq->yytoken = yyhost_code(yyp, yye->yysymbol);
    yyq->yymark = YYMARK_INSERTED;
    yyq->yyvalue = yyzero_value;
    yymend_tell(yyp, yye->yysymbol, 1);
    yyinsert_value(yyp, yye->yysymbol, &yyq->yyvalue YYAND_LOCATION(&yyq->yyat));
    YYIF_TRACING(yytrace_symbol(yyp, "Repair: inserting", yye->yysymbol,
                                &yyq->yyvalue YYAND_LOCATION(&yyq->yyat)));
}

#if !YYRICH
/* The message for the repair that is about to be made, or null if none was found. */
static const char *yyrepair_report(const yyparse_state *yyp)
{
    return yyp->yymending.yyphase == YYMEND_REPORTING_REPAIR
               ? yyp->yymending.yyjob->yymessage.yybytes
               : YYCAST(const char *, YYNULL);
}
#endif

#if YYMESSAGES == YYSTYLE_CUSTOM
static YYUNUSED const char *yypcontext_repair(const yypcontext_t *yyctx)
{
    return yyrepair_report(yyctx->yyof);
}
#endif

static int yyrepair_apply(yyparse_state *yyp, const yyedit *yyedits, int yycount)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
    int yymoved = 0;
    /* The queue's copy stands, as the edits count on it, whatever yyerror did to yychar. */
    yyj->yyfront = 0;
    yychar = YYNO_TOKEN;
    for (const yyedit *yye = yyedits; yye < yyedits + yycount; yye++) {
        yyrepair_edit(yyp, yye, yye->yyposition + yymoved);
        yymoved += (yye->yykind == YYEDIT_INSERT) - (yye->yykind == YYEDIT_DELETE);
    }
    return yymend_resume(yyp);
}

/* Only a grammar that names YYINSERTED pays for it, with a test at each shift. */
#if YYASKS_INSERTED
/* The lookahead is about to be shifted to this depth, where it ends the life of older tokens. */
static YYCOLD void yyrepair_note_shift(yyparse_state *yyp, ptrdiff_t yydepth)
{
    yymender *yym = &yyp->yymending;
    yyrepairer *yyj = yym->yyjob;
    while (yyj->yyinserted_count > 0 && yyj->yyinserted[yyj->yyinserted_count - 1] >= yydepth)
        yyj->yyinserted_count--;
    if (yym->yymark == YYMARK_INSERTED && yyj->yyinserted_count < yyj->yyinserted_room)
        yyj->yyinserted[yyj->yyinserted_count++] = YYCAST(int, yydepth);
    yym->yymarking = yyj->yyinserted_count > 0;
}

static YYUNUSED int yyrepair_was_inserted(const yyparse_state *yyp, const YYSTYPE *yytop,
                                          int yyrule, int yyk)
{
    const ptrdiff_t yydepth = yytop - yyp->yyvs + yyk - yyaction_depth[yyrule];
    const yyrepairer *yyj = yyp->yymending.yyjob;
    int yyi = yyj ? yyj->yyinserted_count : 0;
    while (yyi > 0 && yyj->yyinserted[yyi - 1] > yydepth)
        yyi--;
    return yyi > 0 && yyj->yyinserted[yyi - 1] == yydepth;
}

#define YYMARK_SHIFT()                        \
    if (YYUNLIKELY(yyp->yymending.yymarking)) \
    yyrepair_note_shift(yyp, yytop + 1 - yyp->yyss)
#define YYINSERTED(yyk) yyrepair_was_inserted(yyp, yyvsp, yyn - 1, yyk)
#endif

static YYCOLD void yyrepair_finish(yyparse_state *yyp)
{
    yyrepairer *yyj = yyp->yymending.yyjob;
#if YYPUSH
    /* A push parser that is deleted halfway has no frame, and so no parameters for a destructor. */
    if (yyp->yywaiting)
        yyj->yyback = yyj->yyahead = 0;
#endif
#if YYSCANNER && YYSCAN_REWINDS
    for (int yyi = yyj->yyfront; yyi < yyj->yyback; yyi++) {
        if (yyscan_rewind(yyp->yyinput, &yyj->yyqueue[yyi].yybefore))
            break;
    }
#endif
    while (yyj->yyfront < yyj->yyback)
        yymend_discard(yyp, &yyj->yyqueue[yyj->yyfront++], "Cleanup: discarding lookahead");
    if (yyp->yymending.yyphase == YYMEND_SEARCHING)
        yyrepair_end(&yyj->yysearch);
    yymend_face_lexer(yyp);
    yyrelease(yyp, yyj->yyinserted);
    yydestroy_items(yyj, 1);
    yyrelease(yyp, yyj);
}
