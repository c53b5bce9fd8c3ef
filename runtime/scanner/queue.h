/* Several tokens from one action. */

YYSCAN_INLINE yyscantoken *yyscan_queued(yyscanqueue *yyqueue, ptrdiff_t yyindex)
{
    return (yyqueue->yymany != YYNULL ? yyqueue->yymany : yyqueue->yyfew) + yyindex;
}

#if YYFREESTANDING
#define yyscan_grow_queue(yyqueue) 0
#else
static int yyscan_grow_queue(yyscanqueue *yyqueue);
#endif

/* Moves the value to the queue. */
static int yyscan_enqueue(yyscan_state *yyinput, int yycode,
                          YYSTYPE *yyvalue YYAND_LOCATION(const YYLTYPE *yyplace))
{
    yyscanqueue *yyqueue = &yyinput->yyqueue;
    yyscantoken *yytoken = yyscan_queued(yyqueue, yyqueue->yyback++);
    yytoken->yycode = yycode < 0 ? 0 : yycode;
    yytoken->yyvalue = *yyvalue;
    YYIF_RICH(yytoken->yyspan = yyscan_match_span(yyinput);)
    YYIF_LOCATIONS(yytoken->yyat = *yyplace;)
    YYSCAN_CLEAR(YYSTYPE, yyvalue);
    return yyqueue->yyback < yyqueue->yyroom || yyscan_grow_queue(yyqueue) ||
           yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
}

/* The match's first bytes become a match of their own, and the others follow as another. */
#define YYEMIT(yykind, yycount)                                                                \
    do {                                                                                       \
        const int yyemitted = (yykind);                                                        \
        const size_t yyasked = YYSCAN_SIZE(yycount);                                           \
        const size_t yypart = yyasked < yyleng ? yyasked : yyleng;                             \
        int yyhas_room;                                                                        \
        yyscan_shorten(yyinput, YYSCAN_AS(const unsigned char *, yytext), yypart);             \
        YYSCAN_PLACE();                                                                        \
        YYIF_TREE(yyscan_offsets(yyinput, yyplace, YYSCAN_AS(const unsigned char *, yytext));) \
        yyhas_room = yyemitted == YYSKIP ||                                                    \
                     yyscan_enqueue(yyinput, yyemitted, yyvalue YYAND_LOCATION(yyplace));      \
        yytext += yypart;                                                                      \
        yyleng -= yypart;                                                                      \
        yyscan_pass_rest(yyinput, yyleng);                                                     \
        YYSCAN_PLACE();                                                                        \
        YYIF_TREE(yyscan_offsets(yyinput, yyplace, YYSCAN_AS(const unsigned char *, yytext));) \
        if (!yyhas_room)                                                                       \
            return YYSKIP;                                                                     \
    } while (0)

YYSCAN_INLINE void yyscan_shorten(yyscan_state *yyinput, const unsigned char *yytext, size_t yykept)
{
    yyinput->yycursor = yytext + yykept;
#if YYLINES
    yyinput->yyline = yyinput->yytext_line;
    yyinput->yycolumn = yyinput->yytext_column;
    yyscan_count(yyinput, yytext, yyinput->yycursor);
#endif
}

YYSCAN_INLINE void yyscan_pass_rest(yyscan_state *yyinput, size_t yylength)
{
#if YYSCAN_MORE
    const int yymore = yyinput->yymore;
    yyinput->yymore = 0;
#endif
    yyscan_pass(yyinput, yyinput->yycursor, yyinput->yycursor + yylength, YYSCAN_ANY_TEXT);
#if YYSCAN_MORE
    yyinput->yymore = yymore;
#endif
    if (yyinput->yyfailure)
        yyinput->yylimit = yyinput->yycursor;
}
