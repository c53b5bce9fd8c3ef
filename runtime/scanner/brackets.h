/* A bracket that is never closed would suspend indentation to the end of the input. So after a
 * syntax error within brackets, they all end before a line that looks like a statement: one that is
 * no deeper than its block, or that follows a token which starts blocks. */

/* Turns the last token into the end of the line before it, if that is such a line's first. */
static YYUNUSED int yyscan_leave_brackets(yyscanlayout *yylayout, int yycode,
                                          YYSTYPE *yyvalue YYAND_LOCATION(YYLTYPE *yyplace))
{
    const int yyopens = yyscan_bracket_step(yycode) > 0;
    if (!yylayout->yymay_leave)
        return yycode;
    yylayout->yyuncounted += yylayout->yybrackets - yyopens;
    yylayout->yybrackets = yyopens;
    yylayout->yymay_leave = yylayout->yyin_doubt = yylayout->yyline_used = 0;
    yyscan_hold(yylayout, yycode, yyvalue YYAND_LOCATION(yyplace));
    YYSCAN_CLEAR(YYSTYPE, yyvalue);
    YYIF_LOCATIONS(*yyplace = yylayout->yywrap_at;)
    return YYSCAN_NEWLINE;
}

/* The parser has failed at the last token. Returns the token to fail at. */
static YYUNUSED int yyscan_doubt(yyscanlayout *yylayout, int yycode,
                                 YYSTYPE *yyvalue YYAND_LOCATION(YYLTYPE *yyplace))
{
    yylayout->yyin_doubt = yylayout->yybrackets != 0;
    return yycode > 0 ? yyscan_leave_brackets(yylayout, yycode, yyvalue YYAND_LOCATION(yyplace))
                      : yycode;
}

/* Recovery has added this to the open brackets. Tells whether the scanner had counted otherwise. */
static YYUNUSED int yyscan_recount(yyscanlayout *yylayout, int yystep)
{
    if (yystep * yylayout->yyuncounted < 0) {
        yylayout->yyuncounted += yystep;
        return 0;
    }
    if (yystep == 0 || yylayout->yybrackets + yystep < 0)
        return 0;
    yylayout->yybrackets += yystep;
    yylayout->yyin_doubt = yylayout->yybrackets != 0;
    yylayout->yymay_leave = 0;
    return 1;
}
