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
    yyword = (yyscanword)yyfrom[0] | (yyscanword)yyfrom[1] << 8 | (yyscanword)yyfrom[2] << 16 |
             (yyscanword)yyfrom[3] << 24 | (yyscanword)yyfrom[4] << 32 |
             (yyscanword)yyfrom[5] << 40 | (yyscanword)yyfrom[6] << 48 |
             (yyscanword)yyfrom[7] << 56;
    return yyword & ~0ULL >> (64 - 8 * yylength);
}
