
/* The tokens that wait when the parse ends, for their destructors. Null after the last. */
static YYUNUSED yyscantoken *yyscan_unread_token(yyscan_state *yyinput, ptrdiff_t yyindex)
{
#if YYSCAN_INDENTS
    if (yyinput->yylayout.yyholds && yyindex-- == 0)
        return &yyinput->yylayout.yyheld;
#endif
#if YYSCAN_EMITS
    if (yyindex < yyinput->yyqueue.yyback - yyinput->yyqueue.yyfront)
        return yyscan_queued(&yyinput->yyqueue, yyinput->yyqueue.yyfront + yyindex);
#endif
    return YYNULL;
}
