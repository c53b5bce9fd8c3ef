/* Where the last token lies, for rich errors. Tokens that wait take their spans along. */

/* The span of a line end that is not where the scanner stands: just after the token before. */
#define YYSCAN_AFTER_LAST YYCAST(size_t, -1)

YYSCAN_INLINE yyscanspan yyscan_match_span(const yyscan_state *yyinput)
{
    yyscanspan yyspan;
    yyspan.yystart = yyinput->yyend_offset - YYCAST(size_t, yyinput->yyend - yyinput->yytoken_text);
    yyspan.yylength = YYCAST(size_t, yyinput->yycursor - yyinput->yytoken_text);
    return yyspan;
}

#if YYSCAN_EMITS || YYSCAN_INDENTS
#define YYSCAN_TOKEN_SPAN(yyinput) ((yyinput)->yyspan)
#else
#define YYSCAN_TOKEN_SPAN(yyinput) yyscan_match_span(yyinput)
#endif

struct yyparse_state;
static YYUNUSED void yyrich_complain(struct yyparse_state *yyp, yyscanspan yyspan,
                                     const char *yymessage);
#define YYCOMPLAIN(yymessage) \
    yyrich_complain(yyinput->yyowner, yyscan_match_span(yyinput), yymessage)
