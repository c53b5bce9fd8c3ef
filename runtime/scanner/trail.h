/* A pattern is matched along with what must follow it, and that is then given back. */

/* What the careful matcher has learnt holds only at the end of the whole match. */
YYSCAN_INLINE const unsigned char *yyscan_forget(yyscan_state *yyinput)
{
    yyinput->yydoomed_count = 0;
    return yyinput->yylimit = yyinput->yyend;
}

YYSCAN_INLINE int yyscan_matches(int yystate, const unsigned char *yyp, const unsigned char *yyend)
{
    while (yyp != yyend && yystate != 0)
        yystate = yyscan_step(yystate, *yyp++);
    return yyscan_accepts[yystate] != 0;
}

/* Where neither part has a fixed length: the end of the longest head that leaves a trail. */
YYSCAN_INLINE const unsigned char *yyscan_head_end(int yyhead, const unsigned char *yyp,
                                                   const unsigned char *yyend)
{
    const unsigned char *yylast = yyp;
    int yystate = yyscan_mode_start[yyhead];
    while (yyp != yyend && (yystate = yyscan_step(yystate, *yyp++)) != 0) {
        if (yyscan_accepts[yystate] && yyscan_matches(yyscan_mode_start[yyhead + 1], yyp, yyend))
            yylast = yyp;
    }
    return yylast;
}
