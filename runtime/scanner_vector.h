/* Runs of bytes are passed sixteen at a time where the compiler has vectors. */

#ifndef YYSCAN_VECTORS
#if (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) && \
    (defined __SSE2__ || (defined __ARM_NEON && defined __AARCH64EL__))
#define YYSCAN_VECTORS 1
#else
#define YYSCAN_VECTORS 0
#endif
#endif

#if YYSCAN_VECTORS
typedef unsigned char yyscanvector __attribute__((vector_size(16)));

#define YYSCAN_EQUAL(yybytes, yybyte) ((yyscanvector)((yybytes) == (yybyte)))
#define YYSCAN_WITHIN(yybytes, yylow, yyhigh) \
    ((yyscanvector)((yyscanvector)((yybytes) - (yylow)) <= (yyhigh) - (yylow)))

YYSCAN_INLINE yyscanvector yyscan_load(const unsigned char *yyfrom)
{
    yyscanvector yybytes;
    __builtin_memcpy(&yybytes, yyfrom, sizeof yybytes);
    return yybytes;
}

/* Whether any lane is set. If so, *yycursor moves to the first. */
YYSCAN_INLINE int yyscan_find(const unsigned char **yycursor, yyscanvector yylanes)
{
#if defined __SSE2__ && YYSCAN_VECTORS == 1
    typedef char yychars __attribute__((vector_size(16)));
    const unsigned yymask = (unsigned)__builtin_ia32_pmovmskb128((yychars)yylanes);
    if (yymask == 0)
        return 0;
    *yycursor += (unsigned)__builtin_ctz(yymask);
#else
    typedef unsigned long long yywords __attribute__((vector_size(16)));
    const yywords yymask = (yywords)yylanes;
    if ((yymask[0] | yymask[1]) == 0)
        return 0;
    *yycursor +=
        yymask[0] != 0 ? __builtin_ctzll(yymask[0]) / 8 : 8 + __builtin_ctzll(yymask[1]) / 8;
#endif
    return 1;
}
#endif
