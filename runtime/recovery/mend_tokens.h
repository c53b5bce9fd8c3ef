/* The flow of tokens after an error. Those that repair has read ahead or inserted wait in a queue,
 * which owns their values. */

static YYUNUSED int yymend_symbol(int yytoken)
{
    return yytoken == YYERROR_CODE ? 2 : YYCAST(int, YYTRANSLATE(yytoken));
}

#if YYREPAIRS
enum {
    YYREPAIR_WINDOW = (YYREPAIR_REACH) + (YYREPAIR_EDITS + 1) * ((YYREPAIR_SHIFTS) + 1),
#if YYRICH
    YYREPAIR_GROWTH = YYDIAGNOSIS_PLAN,
#else
    YYREPAIR_GROWTH = YYREPAIR_EDITS,
#endif
    YYREPAIR_QUEUE = YYREPAIR_WINDOW + 2 * YYREPAIR_GROWTH
};

typedef struct yyqueued {
    YYSTYPE yyvalue;
    YYIF_LOCATIONS(YYLTYPE yyat;)
    int yytoken;
    int yymark;
#if YYTELLS_LEXER
    int yyis_stale;
#endif
#if YYSCANNER && YYSCAN_REWINDS
    yyscanpoint yybefore;
#endif
} yyqueued;

typedef struct yyrepairer {
    yyqueued yyqueue[YYREPAIR_QUEUE];
    int yyfront, yyback;
    /* A lexer may count on finding yylloc as it left it, so that is kept while it is ahead. */
    yyqueued yylexers;
    int yyahead;

    yyrepair yysearch;
    long yybudget;
    int yywindow[YYREPAIR_WINDOW];
    int yywindow_count;
#if !YYRICH
    yyrepair_message yymessage;
#endif

    int *yyinserted; /* The depths of inserted tokens on the stack, ascending. */
    int yyinserted_count, yyinserted_room;
} yyrepairer;

static void yymend_save(yyparse_state *yyp, yyqueued *yyto)
{
    yyto->yyvalue = yylval;
    YYIF_LOCATIONS(yyto->yyat = yylloc;)
    yyto->yytoken = yychar;
    yyto->yymark = yyp->yymending.yymark;
#if YYTELLS_LEXER
    yyto->yyis_stale = yyp->yymending.yyis_stale;
#endif
#if YYSCANNER && YYSCAN_REWINDS
    yyto->yybefore = yyp->yyinput->yybefore_token;
#endif
}

static void yymend_load(yyparse_state *yyp YYUNUSED, const yyqueued *yyfrom)
{
    yylval = yyfrom->yyvalue;
    YYIF_LOCATIONS(yylloc = yyfrom->yyat;)
#if YYSCANNER && YYSCAN_REWINDS
    yyp->yyinput->yybefore_token = yyfrom->yybefore;
#endif
}

static void yymend_discard(yyparse_state *yyp, yyqueued *yyq, const char *yywhy)
{
    yydiscard_symbol(yyp, yywhy, yymend_symbol(yyq->yytoken),
                     &yyq->yyvalue YYAND_LOCATION(&yyq->yyat));
}
#endif

/* Readies the parser for a token from the lexer. */
static void yymend_face_lexer(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
    yym->yymark = 0;
#if YYREPAIRS
    yym->yyis_stale = 0;
    if (yym->yyjob && yym->yyjob->yyahead) {
        yym->yyjob->yyahead = 0;
        yymend_load(yyp, &yym->yyjob->yylexers);
    }
#endif
}

/* Makes the queue's first token the lookahead, if there is one. */
static YYCOLD int yymend_supply(yyparse_state *yyp)
{
    yymender *yym = &yyp->yymending;
#if YYREPAIRS
    if (yym->yyjob && yym->yyjob->yyfront < yym->yyjob->yyback) {
        const yyqueued *yyq = &yym->yyjob->yyqueue[yym->yyjob->yyfront++];
        yymend_load(yyp, yyq);
        yychar = yyq->yytoken;
        yym->yymark = yyq->yymark;
#if YYTELLS_LEXER
        yym->yyis_stale = yyq->yyis_stale;
#endif
        yym->yymarking |= yyq->yymark == YYMARK_INSERTED;
        return 1;
    }
#endif
#if YYSCANNER && YYSCAN_REWINDS
    yyp->yyinput->yyqueue_offset = YYSCAN_NOWHERE;
#endif
    yym->yyalert -= yym->yyalert > 0;
    yymend_face_lexer(yyp);
    return 0;
}

/* Asks yyparse for a token from the lexer. */
static int yymend_read(yyparse_state *yyp)
{
    yymend_face_lexer(yyp);
    yyp->yymending.yyreading = 1;
    return YYEVENT_NEEDS_TOKEN;
}

/* Whether there is a lookahead without that. */
static int yymend_holds(yyparse_state *yyp)
{
    return yychar != YYNO_TOKEN || yymend_supply(yyp);
}

/* The lexer hears of each token that recovery puts in or takes out. If that changes its state, the
 * tokens that it has read ahead may be wrong, and errors among them are mended in silence. */
static YYUNUSED void yymend_tell(yyparse_state *yyp YYUNUSED, int yysymbol YYUNUSED,
                                 int yyis_inserted YYUNUSED)
{
#if YYTELLS_LEXER && YYREPAIRS
    yyrepairer *yyj = yyp->yymending.yyjob;
    if (yytell_lexer(yyp, yysymbol, yyis_inserted) && yyj) {
        for (int yyi = yyj->yyfront; yyi < yyj->yyback; yyi++)
            yyj->yyqueue[yyi].yyis_stale = 1;
    }
#elif YYTELLS_LEXER
    yytell_lexer(yyp, yysymbol, yyis_inserted);
#endif
}

static void yymend_pop(yyparse_state *yyp)
{
#if YYTELLS_LEXER
    yymend_tell(yyp, yyhost_symbol(yyp, YYSTATE_OF(*yyp->yytop)), 0);
#endif
    yypop_symbol(yyp, "Error: popping");
}

static void yymend_drop(yyparse_state *yyp)
{
    yymend_tell(yyp, yymend_symbol(yychar), 0);
    yydiscard_symbol(yyp, "Error: discarding", yymend_symbol(yychar),
                     &yylval YYAND_LOCATION(&yylloc));
    yychar = YYNO_TOKEN;
}

static int yymend_resume(yyparse_state *yyp)
{
    yyp->yymending.yyphase = YYMEND_NOTHING;
    yyp->yymending.yyalert = YYMEND_NEARBY;
#if YYLAC
    yylac_forget(yyp, "error recovery");
#endif
    return YYEVENT_MENDED;
}
