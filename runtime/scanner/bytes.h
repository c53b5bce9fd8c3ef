/* Runs of bytes that grow: the string of actions, the stack of modes, and a file's window. */

#if YYFREESTANDING
#ifndef YYSCAN_ROOM
#define YYSCAN_ROOM 256
#endif
#endif

typedef struct YYSCAN_TAG(bytes) {
#if YYFREESTANDING
    unsigned char yydata[YYSCAN_ROOM];
#else
    unsigned char *yydata;
#endif
    size_t yylength;
    size_t yyroom;
} yyscanbytes;

#if YYFREESTANDING
static void yyscan_bytes_start(yyscanbytes *yybytes)
{
    yybytes->yylength = 0;
    yybytes->yyroom = YYSCAN_ROOM;
}

#define yyscan_bytes_grow(yybytes, yyextra) 0

YYSCAN_INLINE void yyscan_copy(void *yyto, const void *yyfrom, size_t yycount)
{
    while (yycount-- != 0)
        YYCAST(char *, yyto)[yycount] = YYCAST(const char *, yyfrom)[yycount];
}
#else
static void yyscan_bytes_start(yyscanbytes *yybytes)
{
    yybytes->yydata = YYNULL;
    yybytes->yylength = yybytes->yyroom = 0;
}

static void yyscan_bytes_free(yyscanbytes *yybytes)
{
    if (yybytes->yydata != YYNULL)
        YYFREE(yybytes->yydata);
}

/* Makes room for yyextra more bytes, and as many again as there are. */
YYSCAN_COLD int yyscan_bytes_grow(yyscanbytes *yybytes, size_t yyextra)
{
    const size_t yyroom = 2 * yybytes->yylength + yyextra + 64;
    const size_t yymost = YYCAST(size_t, -1) / 8;
    void *yyblock;
    if (yybytes->yylength > yymost || yyextra > yymost)
        return 0;
    yyblock = YYMALLOC(yyroom);
    if (yyblock == YYNULL)
        return 0;
    if (yybytes->yydata != YYNULL)
        memcpy(yyblock, yybytes->yydata, yybytes->yylength);
    yyscan_bytes_free(yybytes);
    yybytes->yydata = YYCAST(unsigned char *, yyblock);
    yybytes->yyroom = yyroom;
    return 1;
}

#define yyscan_copy memcpy
#endif
