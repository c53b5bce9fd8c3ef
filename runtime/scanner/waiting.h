/* What the scanner keeps of tokens that it has found, and that the parser has not read yet. */

typedef struct YYSCAN_TAG(token) {
    YYSTYPE yyvalue;
#if YYLOCATIONS
    YYLTYPE yyat;
#endif
    YYIF_RICH(yyscanspan yyspan;)
    int yycode;
} yyscantoken;

#if YYSCAN_EMITS
#ifndef YYSCAN_QUEUE
#define YYSCAN_QUEUE 16
#endif

/* The tokens of one action. One place is always free, so that no value is ever lost. */
typedef struct YYSCAN_TAG(queue) {
    yyscantoken yyfew[YYSCAN_QUEUE];
    yyscantoken *yymany; /* Takes over from yyfew, or is null. */
    ptrdiff_t yyfront, yyback, yyroom;
} yyscanqueue;

static void yyscan_start_queue(yyscanqueue *yyqueue)
{
    yyqueue->yymany = YYNULL;
    yyqueue->yyfront = yyqueue->yyback = 0;
    yyqueue->yyroom = YYSCAN_QUEUE;
}
#endif

#if YYSCAN_INDENTS
/* With tab stops eight columns apart, and with a tab as one column. Both must agree on the order
 * of two lines, or it would depend on the reader's editor. */
typedef struct YYSCAN_TAG(width) {
    size_t yywide, yynarrow;
} yyscanwidth;

typedef struct YYSCAN_TAG(block) {
    yyscanwidth yywidth;
    yyscanwidth yyexcused; /* A wrong width that has been reported, and now passes for this one. */
} yyscanblock;

typedef struct YYSCAN_TAG(layout) {
    yyscanblock yyblock;
    yyscanbytes yyouter_blocks;
    yyscanwidth yywidth; /* Of the current line. */
    ptrdiff_t yybrackets;
    ptrdiff_t yyuncounted; /* Open brackets that it has given up on, less extra closing ones. */
    int yyin_doubt;        /* There has been a syntax error within the brackets. */
    int yywrapped;         /* A line has ended within them since the last token. */
    int yymay_leave;       /* The last token began such a line, and looks like a statement. */
    int yylast_code;
    int yyline_ended; /* The next line's blanks come next. */
    int yyline_used;  /* It has had a token, so its end is one too. */
    int yyholds;
    yyscantoken yyheld; /* A line's first token, while others go before it. */
#if YYLOCATIONS
    int yyafter_newline;
    YYLTYPE yydedent_at, yyindent_at, yywrap_at;
#endif
    int *yyerror_count;
} yyscanlayout;

static void yyscan_start_layout(yyscanlayout *yylayout)
{
    yylayout->yywidth.yywide = yylayout->yywidth.yynarrow = 0;
    yylayout->yybrackets = yylayout->yyuncounted = 0;
    yylayout->yyin_doubt = yylayout->yywrapped = yylayout->yymay_leave = 0;
    yylayout->yyblock.yywidth = yylayout->yyblock.yyexcused = yylayout->yywidth;
    yyscan_bytes_start(&yylayout->yyouter_blocks);
    yylayout->yyline_used = yylayout->yyholds = yylayout->yylast_code = 0;
    yylayout->yyline_ended = YYIF_LOCATIONS(yylayout->yyafter_newline =) 1;
}
#endif
