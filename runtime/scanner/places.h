/* Lines and columns. A line ends at LF, at CR LF or at a CR alone. A column is a character of
 * UTF-8, or any byte that is part of none, as in Latin-1. */

/* At most one past the text in memory. */
YYSCAN_INLINE int yyscan_byte_at(const yyscan_state *yyinput, const unsigned char *yyat)
{
    return yyat != yyinput->yyend ? *yyat : yyinput->yypeeked;
}

/* Whether a byte from 0x80 to 0xBF continues a character, which other tokens may share. */
static int yyscan_continues(const yyscan_state *yyinput, const unsigned char *yyat)
{
    const unsigned char *yylead = yyat;
    ptrdiff_t yyleft;
    do {
        if (yylead == yyinput->yybegin || yyat - yylead == 3)
            return 0;
    } while ((*--yylead & 0xC0) == 0x80);
    yyleft = yyscan_character_length(*yylead) - (++yyat - yylead);
    for (; yyleft > 0; yyleft--, yyat++) {
        if ((yyscan_byte_at(yyinput, yyat) & 0xC0) != 0x80)
            return 0;
        if (yyat == yyinput->yyend)
            return 1;
    }
    return yyleft == 0;
}

YYSCAN_INLINE void yyscan_count_byte(yyscan_state *yyinput, const unsigned char *yyat,
                                     const unsigned char *yyto)
{
    if (*yyat == '\n' || (*yyat == '\r' && yyscan_byte_at(yyinput, yyat + 1) != '\n')) {
        yyinput->yyline++;
        yyinput->yycolumn = YYCAST(unsigned, yyto - yyat);
    } else if ((*yyat & 0xC0) == 0x80 && yyscan_continues(yyinput, yyat)) {
        yyinput->yycolumn--;
    }
}

/* Takes each byte for a column, then corrects for those that are none. */
static YYUNUSED void yyscan_count(yyscan_state *yyinput, const unsigned char *yyfrom,
                                  const unsigned char *yyto)
{
    yyinput->yycolumn += YYCAST(unsigned, yyto - yyfrom);
#if YYSCAN_VECTORS
    for (; yyfrom < yyto && yyinput->yyend - yyfrom >= 16; yyfrom += 16) {
        const yyscanvector yybytes = yyscan_load(yyfrom);
        unsigned long long yyodd =
            yyscan_mask(YYSCAN_WITHIN(yybytes, '\n', '\r') | YYSCAN_WITHIN(yybytes, 0x80, 0xBF));
        yyodd &= (1ULL << (yyto - yyfrom < 16 ? yyto - yyfrom : 16)) - 1;
        for (; yyodd != 0; yyodd &= yyodd - 1)
            yyscan_count_byte(yyinput, yyfrom + __builtin_ctzll(yyodd), yyto);
    }
#endif
    for (; yyfrom < yyto; yyfrom++)
        yyscan_count_byte(yyinput, yyfrom, yyto);
}

#ifndef YYLLOC_SET
#define YYLLOC_SET(yywhere, yyline1, yycolumn1, yyline2, yycolumn2)          \
    ((yywhere).first_line = (yyline1), (yywhere).first_column = (yycolumn1), \
     (yywhere).last_line = (yyline2), (yywhere).last_column = (yycolumn2))
#endif
#if YYSCAN_INCLUDES
#if !defined YYLLOC_SET_FILE && YYPLAIN_LOCATIONS
#define YYLLOC_SET_FILE(yywhere, yyname) ((yywhere).file = (yyname))
#elif !defined YYLLOC_SET_FILE
#define YYLLOC_SET_FILE(yywhere, yyname) ((void)0)
#endif
#endif
#define YYSCAN_PLACE()                                                                \
    do {                                                                              \
        YYLLOC_SET((*yyplace), YYCAST(int, yyinput->yytext_line),                     \
                   YYCAST(int, yyinput->yytext_column), YYCAST(int, yyinput->yyline), \
                   YYCAST(int, yyinput->yycolumn));                                   \
        YYIF_INCLUDES(YYLLOC_SET_FILE((*yyplace), yyinput->yyname);)                  \
    } while (0)
