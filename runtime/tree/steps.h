/* The steps by which the parser builds its tree. */

static void yytree_open(yyparse_state *yyp, yytree *yyt)
{
    yyp->yytarget = yyt;
    yyrecords_start(&yyp->yybuilt, yyt->yylength);
#if YYRESUMES
    yydebris_start(&yyp->yyleftovers);
#endif
    yylloc.start = yylloc.end = yylloc.yyfirst = yyp->yyls[1].yyfirst = 0;
}

/* Before a shift. The leaf is the token's kind, 0 for none, or -1 if its text is no node's either.
 */
static YYINLINE void yytree_shift(yyrecords *yyr, YYLTYPE *yytop, const YYLTYPE *yyheld, int yyleaf)
{
    const yytree_offset yystart = yyleaf < 0 ? yytop->end : yyheld->start;
    const yytree_offset yyend = yyleaf < 0 ? yytop->end : yyheld->end;
    YYIF_LINES(yytop[1] = *yyheld;)
    yytop[1].start = yystart;
    yytop[1].end = yyend;
    yytop[1].yyfirst = YYCONVERT(yytree_offset, yyr->yycount);
    if (yyleaf > 0)
        yyrecords_add(yyr, YYTAG(yyleaf), yystart, yyend, YYNO_CHILDREN);
}

#if YYMENDS
/* What has been popped is wrapped at once, before a reduction takes it for its own. */
static void yytree_resume(yyparse_state *yyp, YYLTYPE *yytop)
{
    if (yyp->yyleftovers.yyhas_popped)
        yydebris_append(&yyp->yyleftovers, &yyp->yybuilt, yylloc.start, yytop);
}

/* Soon after a recovery. An inserted token has a leaf even if its kind is hidden. */
static YYRARE void yytree_shift_mended(yyparse_state *yyp, YYLTYPE *yytop, int yycode, int yyleaf)
{
    if (yycode != 0)
        yydebris_append(&yyp->yyleftovers, &yyp->yybuilt, yylloc.start, yytop);
    if (yyp->yymending.yymark != YYMARK_INSERTED) {
        yytree_shift(&yyp->yybuilt, yytop, &yylloc, yyleaf);
        return;
    }
    yyp->yyleftovers.yyis_used = 1;
    yytree_shift(&yyp->yybuilt, yytop, &yylloc, -1);
    yyrecords_add(&yyp->yybuilt, YYTAG(YYTRANSLATE(yycode)) | YYTAG_INSERTED, yytop->end,
                  yytop->end, YYNO_CHILDREN);
}

#define YYTREE_SHIFT(yyleaf)                             \
    if (YYUNLIKELY(YYQUEUED(yyp)))                       \
        yytree_shift_mended(yyp, yylsp, yychar, yyleaf); \
    else                                                 \
        yytree_shift(&yyp->yybuilt, yylsp, &YYHELD_LOCATION, yyleaf)
#else
#define YYTREE_SHIFT(yyleaf) yytree_shift(&yyp->yybuilt, yylsp, &YYHELD_LOCATION, yyleaf)
#endif

/* Within a reduction. */
#define YYTREE_SPAN()                                          \
    yyloc.start = yylen ? yylsp[1 - yylen].start : yylsp->end; \
    yyloc.end = yylsp->end;                                    \
    yyloc.yyfirst =                                            \
        yylen ? yylsp[1 - yylen].yyfirst : YYCONVERT(yytree_offset, yyp->yybuilt.yycount)
#define YYTREE_PASS_EMPTY(yycount) \
    yyloc.start = yyrecords_pass_empty(&yyp->yybuilt, yylsp + 1 - yylen, yycount)
#define YYTREE_HAS_TAIL() (yylsp->yyfirst != yyp->yybuilt.yycount)
#define YYTREE_FIELD(yyk, yyfield)                                                           \
    yyrecords_name(&yyp->yybuilt, yylsp[(yyk)-yylen].yyfirst,                                \
                   (yyk) == yylen ? yyp->yybuilt.yycount : yylsp[(yyk) + 1 - yylen].yyfirst, \
                   yyfield)
#define YYTREE_NODE(yyshape) \
    yyrecords_add(&yyp->yybuilt, YYTAG(yyshape), yyloc.start, yyloc.end, yyloc.yyfirst)

/* After an action, which may have set @$ to another location. */
#define YYTREE_KEEP_PLACE() yyloc.yyfirst = yyrule_location.yyfirst

#undef YYTREE_ERROR
#define YYTREE_ERROR(yystring) yytree_report(yyp->yytarget, yyloc.start, yyloc.end, yystring)

/* Ends the parse. A parse that has failed leaves what it has made under an ERROR node. */
static void yytree_close(yyparse_state *yyp, int yyresult)
{
    yytree *const yyt = yyp->yytarget;
    yytree_offset yytag = YYTAG(YYERROR_SHAPE);
    yyt->yystopped_at = yylloc.start;
    if (yyresult == 0)
        yytag = yyrecords_open_root(&yyp->yybuilt, yyt, yyp->yyls[1].yyfirst, YYSTART_SYMBOL);
#if YYRESUMES
    yyp->yyleftovers.yyhas_popped = 0;
    yydebris_append(&yyp->yyleftovers, &yyp->yybuilt, 4294967295U, yyp->yyls);
    yyt->yyhas_debris = yyp->yyleftovers.yyis_used;
#endif
    yyrecords_deliver(&yyp->yybuilt, yyt, yytag);
}
