/* Keywords are found by a perfect hash of their first and last eight bytes. */

typedef unsigned long long yyscanword;

typedef struct YYSCAN_TAG(keyword) {
    yyscanword yywords[2];
    yyscanword yycase_bits[2]; /* Set at the letters that may be in either case. */
    int yylength;
    int yycode;
} yyscankeyword;

/* Up to eight bytes of a text, the first lowest. Compilers make one load of the long sum. */
YYSCAN_INLINE yyscanword yyscan_word(const unsigned char *yyfrom, size_t yylength,
                                     const unsigned char *yylimit)
{
    yyscanword yyword = 0;
    yylength = yylength < 8 ? yylength : 8;
    if (YYUNLIKELY(yylimit - yyfrom < 8)) {
        while (yylength-- != 0)
            yyword = yyword << 8 | yyfrom[yylength];
        return yyword;
    }
    yyword = YYCAST(yyscanword, yyfrom[0]) | YYCAST(yyscanword, yyfrom[1]) << 8 |
             YYCAST(yyscanword, yyfrom[2]) << 16 | YYCAST(yyscanword, yyfrom[3]) << 24 |
             YYCAST(yyscanword, yyfrom[4]) << 32 | YYCAST(yyscanword, yyfrom[5]) << 40 |
             YYCAST(yyscanword, yyfrom[6]) << 48 | YYCAST(yyscanword, yyfrom[7]) << 56;
    return yyword & ~0ULL >> (64 - 8 * yylength);
}
