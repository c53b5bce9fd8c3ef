/* Repair reads tokens ahead. If the parse ends before it has used them, their text goes back to the
 * file, so the window keeps it. */

YYSCAN_INLINE yyscanpoint yyscan_here(const yyscan_state *yyinput)
{
    yyscanpoint yypoint;
    yypoint.yyoffset = yyinput->yyend_offset - YYCAST(size_t, yyinput->yyend - yyinput->yycursor);
#if YYLINES
    yypoint.yyline = yyinput->yyline;
    yypoint.yycolumn = yyinput->yycolumn;
#endif
    return yypoint;
}

static const unsigned char *yyscan_kept_text(const yyscan_state *yyinput)
{
    const size_t yytoken = yyinput->yybefore_token.yyoffset;
    const size_t yycount = yyinput->yyend_offset -
                           (yytoken < yyinput->yyqueue_offset ? yytoken : yyinput->yyqueue_offset);
    const unsigned char *yyunused = yyscan_unused_text(yyinput);
    if (yycount > YYCAST(size_t, yyinput->yyend - yyinput->yybegin))
        return yyinput->yybegin; /* After a byte-order mark. */
    return yyinput->yyend - yycount < yyunused ? yyinput->yyend - yycount : yyunused;
}

/* Tells whether it could. */
static int yyscan_rewind(yyscan_state *yyinput, const yyscanpoint *yypoint)
{
    if (yypoint->yyoffset < yyinput->yyleast_offset)
        return 0;
    yyinput->yycursor = yyinput->yyend - (yyinput->yyend_offset - yypoint->yyoffset);
#if YYLINES
    yyinput->yyline = yypoint->yyline;
    yyinput->yycolumn = yypoint->yycolumn;
#endif
    return 1;
}
