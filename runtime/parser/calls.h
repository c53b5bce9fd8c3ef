#if !YYPUSH
/* Calls the lexer from outside yyparse. It may be a macro that names the parser's parameters. */
static YYINLINE YYUNUSED int
yynext_token(yyparse_state *yyp YYUNUSED YYAND_RICH(const yyslot *yytop))
{
    YYSTEP_PARAMETERS
    YYIF_PURE(const int yychar YYUNUSED = YYNO_TOKEN;)
    int yycode;
#if YYMENDS
    if (YYUNLIKELY(YYQUEUED(yyp)) && yymend_supply(yyp))
        return YYSAVED_TOKEN;
#endif
    YYNOTE_READ();
    yycode = YYCALL_LEX();
    YYKEEP_PARAMETERS
    return yycode;
}

static YYRARE YYUNUSED void yyreview_token(yyparse_state *yyp,
                                           int yycode YYAND_AHEAD(const yyslot *yytop YYUNUSED))
{
    if (yycode == YYNO_TOKEN) {
        yycode = yynext_token(yyp YYAND_RICH(YYNULL));
        YYIF_AHEAD(YYIF_TRACING(yytrace_ahead(yyp, yytop, yycode, YYAFTER_READ));)
    }
    YYSAVED_TOKEN = yycode < 0 ? 0 : yycode;
}
#endif
