/* A parse that ends at its first error can look at the tokens after it, as repair does. They go
 * back afterwards. A pipe or a terminal is not asked for more, as that could wait for ever. */

#define YYMAY_PEEK(yyp) (!(yyp)->yyinput->yyby_line)

static void yypeek_token(yyparse_state *yyp, yyrich *yyj)
{
    YYSTEP_PARAMETERS
    const yyslot *const yytop = YYNULL;
    const int yycode = YYCALL_LEX();
    YYKEEP_PARAMETERS
    yydiscard_symbol(yyp, "Cleanup: discarding lookahead", YYTRANSLATE(yycode),
                     &yylval YYAND_LOCATION(&yylloc));
    yylog_look(yyp, &yyj->yystudy.yyguessing.yypast);
    yylog_drain(yyp, yyj);
}

static void yypeek(yyparse_state *yyp, yyrich *yyj)
{
    yyscan_state *const yyinput = yyp->yyinput;
    const size_t yyoffset =
        yyinput->yyend_offset - YYCAST(size_t, yyinput->yyend - yyinput->yycursor);
    const int yyfailure = yyinput->yyfailure;
    const YYSTYPE yyvalue = yylval;
    YYIF_LOCATIONS(const YYLTYPE yyat = yylloc;)
    YYIF_LINES(const unsigned yyline = yyinput->yyline, yycolumn = yyinput->yycolumn;)
    YYIF_TREE(const size_t yyfaults = yyp->yytarget->yyfault_count;)
    yyj->yyis_peeking = 1;
    while (yydiagnosis_continue(&yyj->yystudy) == YYDIAGNOSIS_NEEDS_TOKEN)
        yypeek_token(yyp, yyj);
    yyj->yyis_peeking = 0;
    YYIF_TREE(yytree_drop_errors(yyp->yytarget, yyfaults);)
    yyinput->yylimit = yyinput->yycursor = yyinput->yyend - (yyinput->yyend_offset - yyoffset);
    yyinput->yyfailure = yyfailure;
    YYIF_LINES(yyinput->yyline = yyline; yyinput->yycolumn = yycolumn;)
    yylval = yyvalue;
    YYIF_LOCATIONS(yylloc = yyat;)
}
