/* The start of the input may show its encoding. That is asked only of a text that no pattern
 * matches or that does not parse, so a grammar for other bytes than UTF-8 is not disturbed. */

YYSCAN_INLINE int yyscan_is_text(int yybyte)
{
    return (yybyte >= ' ' && yybyte <= '~') || (yybyte >= '\t' && yybyte <= '\r');
}

/* YYSCAN_UTF16, YYSCAN_UTF32 or 0: from a byte-order mark, or from NULs that have no pattern. */
YYSCAN_COLD int yyscan_wide_encoding(const yyscan_state *yyinput)
{
    const unsigned char *yyhead = yyinput->yyhead;
    const int yyis_long = yyinput->yyend_offset >= 4;
    int yylow; /* Where the low byte of a character lies. */
    if (yyinput->yyend_offset < 2)
        return 0;
    if (yyhead[0] >= 0xFE && yyhead[1] == (yyhead[0] ^ 1))
        return yyis_long && (yyhead[2] | yyhead[3]) == 0 ? YYSCAN_UTF32 : YYSCAN_UTF16;
    if (!yyis_long || yyscan_step(yyscan_mode_start[YYMODE_INITIAL + YYSCAN_ANCHORS], 0) != 0)
        return 0;
    if ((yyhead[0] | yyhead[1]) == 0 && yyhead[2] == 0xFE && yyhead[3] == 0xFF)
        return YYSCAN_UTF32;
    if ((yyhead[1] | yyhead[2]) == 0 && (yyhead[0] == 0 || yyhead[3] == 0))
        return yyscan_is_text(yyhead[0] | yyhead[3]) ? YYSCAN_UTF32 : 0;
    yylow = yyhead[0] == 0;
    return yyscan_is_text(yyhead[yylow]) && yyscan_is_text(yyhead[yylow + 2]) &&
                   (yyhead[1 - yylow] | yyhead[3 - yylow]) == 0
               ? YYSCAN_UTF16
               : 0;
}

/* At a byte that starts no token: fails in UTF-16 and UTF-32. Passes over UTF-8's byte-order mark,
 * and tells whether it did. */
static int yyscan_heed_encoding(yyscan_state *yyinput)
{
    const int yybyte = yyinput->yycursor[0];
    const int yyis_first =
        YYCAST(size_t, yyinput->yyend - yyinput->yycursor) == yyinput->yyend_offset;
    size_t yyseen = 1;
    while (yyis_first && yybyte >= 0xFE && yyseen < 4 && yyinput->yycursor[yyseen - 1] != '\n' &&
           yyscan_has(yyinput, yyseen))
        yyseen++;
    if ((yyis_first || yybyte == 0) && yyscan_wide_encoding(yyinput))
        return yyscan_fail(yyinput, yyscan_wide_encoding(yyinput));
    if (!yyis_first || yybyte != 0xEF || !yyscan_has(yyinput, 1) || yyinput->yycursor[1] != 0xBB ||
        !yyscan_has(yyinput, 2) || yyinput->yycursor[2] != 0xBF)
        return 0;
    yyinput->yybegin = yyinput->yycursor += 3;
    yyinput->yydoomed_count = 0;
    return 1;
}
