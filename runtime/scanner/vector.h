/* Runs of bytes are passed sixteen at a time where the compiler has vectors. */

#ifndef YYSCAN_VECTORS
#if (defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)) && \
    ((defined __SSE2__ && defined __x86_64__) || (defined __ARM_NEON && defined __AARCH64EL__))
#define YYSCAN_VECTORS 1
#else
#define YYSCAN_VECTORS 0
#endif
#endif

#if YYSCAN_VECTORS
typedef unsigned char yyscanvector __attribute__((vector_size(16)));
typedef signed char yyscansigned __attribute__((vector_size(16)));

#define YYSCAN_EQUAL(yybytes, yybyte) YYSCAN_AS(yyscanvector, (yybytes) == (yybyte))
/* Moves the range to the top of the signed bytes, where one comparison finds it. */
#define YYSCAN_WITHIN(yybytes, yylow, yyhigh)                                              \
    YYSCAN_AS(yyscanvector,                                                                \
              YYSCAN_AS(yyscansigned, (yybytes) + YYCAST(unsigned char, 127 - (yyhigh))) > \
                  YYCAST(signed char, 126 - ((yyhigh) - (yylow))))

YYSCAN_INLINE yyscanvector yyscan_load(const unsigned char *yyfrom)
{
    yyscanvector yybytes;
    __builtin_memcpy(&yybytes, yyfrom, sizeof yybytes);
    return yybytes;
}

/* A bit for each lane that is set. */
YYSCAN_INLINE unsigned long long yyscan_mask(yyscanvector yylanes)
{
#if defined __SSE2__ && YYSCAN_VECTORS == 1
    typedef char yychars __attribute__((vector_size(16)));
    return YYCAST(unsigned, __builtin_ia32_pmovmskb128(YYSCAN_AS(yychars, yylanes)));
#else
    typedef unsigned long long yywords __attribute__((vector_size(16)));
    const yywords yybits = YYSCAN_AS(yywords, yylanes) & 0x8040201008040201ULL;
    return yybits[0] * 0x0101010101010101ULL >> 56 | (yybits[1] * 0x0101010101010101ULL >> 56) << 8;
#endif
}
#endif
