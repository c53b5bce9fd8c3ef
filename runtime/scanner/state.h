/* The scanner's state, and what actions may do with it. */

#if YYFREESTANDING && !defined YYSCAN_ROOM
#define YYSCAN_ROOM 256
#endif

/* The values of yyfailure. */
enum { YYSCAN_NO_MEMORY = 1, YYSCAN_UNREADABLE };

typedef struct YYSCAN_TAG(bytes) {
#if !YYFREESTANDING
    char *yydata;
#else
    char yydata[YYSCAN_ROOM];
#endif
    size_t yylength;
    size_t yyroom;
} yyscanbytes;

typedef struct YYSCAN_TAG(state) {
    const unsigned char *yycursor;
    const unsigned char *yylimit; /* Where direct code stops: yyend, or yycursor to keep it out. */
    const unsigned char *yyend;
    const unsigned char *yytext; /* Where the last match began, or the text that YYMORE holds. */
    int yymode;
    int yymore;
    int yyfailure;
    int yyfinished;
    unsigned yyline, yycolumn; /* At yycursor. */
    unsigned yytext_line, yytext_column;
    size_t
        yyheld; /* With YYMORE, how much of the text lies before the last match, and its place. */
    unsigned yymatch_line, yymatch_column;
    yyscanbytes yymodes;
    yyscanbytes yystring;
#if !YYFREESTANDING
    FILE *yyfile; /* Null once it has ended. */
    int yyby_line;
    yyscanbytes yywindow;
#endif
    /* States that are known to accept nothing more when they go on from yycursor. */
    int yydoomed_count;
    yyscanindex yydoomed[YYSCAN_UNACCEPTING + 2];
} yyscan_state;

static void yyscan_bytes_start(yyscanbytes *yybytes)
{
    yybytes->yylength = 0;
#if !YYFREESTANDING
    yybytes->yydata = YYNULL;
    yybytes->yyroom = 0;
#else
    yybytes->yyroom = YYSCAN_ROOM;
#endif
}

static void yyscan_start(yyscan_state *yyinput, const char *yytext, size_t yylength)
{
    yyinput->yycursor = yyinput->yytext = (const unsigned char *)(yylength != 0 ? yytext : "");
    yyinput->yylimit = yyinput->yyend = yyinput->yycursor + yylength;
    yyinput->yymode = yyinput->yymore = yyinput->yyfailure = yyinput->yyfinished = 0;
    yyinput->yyline = yyinput->yycolumn = yyinput->yytext_line = yyinput->yytext_column = 1;
    yyinput->yyheld = yyinput->yymatch_line = yyinput->yymatch_column = 1;
    yyinput->yydoomed_count = 0;
    yyscan_bytes_start(&yyinput->yymodes);
    yyscan_bytes_start(&yyinput->yystring);
#if !YYFREESTANDING
    yyscan_bytes_start(&yyinput->yywindow);
    yyinput->yyfile = YYNULL;
    yyinput->yyby_line = 0;
#endif
}

YYSCAN_COLD int yyscan_fail(yyscan_state *yyinput, int yyfailure)
{
    yyinput->yyfailure = yyfailure;
    yyinput->yylimit = yyinput->yycursor;
    return 0;
}

#if !YYFREESTANDING
static void yyscan_bytes_free(yyscanbytes *yybytes)
{
    if (yybytes->yydata != YYNULL)
        YYFREE(yybytes->yydata);
}

/* Makes room for yyextra more bytes, and as many again as there are. */
YYSCAN_COLD int yyscan_bytes_grow(yyscanbytes *yybytes, size_t yyextra)
{
    const size_t yyroom = 2 * yybytes->yylength + yyextra + 64;
    const size_t yymost = (size_t)-1 / 8;
    char *yydata;
    if (yybytes->yylength > yymost || yyextra > yymost)
        return 0;
    yydata = (char *)YYMALLOC(yyroom);
    if (yydata == YYNULL)
        return 0;
    if (yybytes->yylength != 0)
        memcpy(yydata, yybytes->yydata, yybytes->yylength);
    yyscan_bytes_free(yybytes);
    yybytes->yydata = yydata;
    yybytes->yyroom = yyroom;
    return 1;
}
#define yyscan_copy memcpy
#else
#define yyscan_bytes_grow(yybytes, yyextra) 0
YYSCAN_INLINE void yyscan_copy(void *yyto, const void *yyfrom, size_t yycount)
{
    while (yycount-- != 0)
        ((char *)yyto)[yycount] = ((const char *)yyfrom)[yycount];
}
#endif

/* Leaves room for a final NUL. */
YYSCAN_INLINE int yyscan_append(yyscan_state *yyinput, yyscanbytes *yybytes, const void *yyfrom,
                                size_t yycount)
{
    if (yycount >= yybytes->yyroom - yybytes->yylength && !yyscan_bytes_grow(yybytes, yycount))
        return yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
    yyscan_copy(yybytes->yydata + yybytes->yylength, yyfrom, yycount);
    yybytes->yylength += yycount;
    return 1;
}

YYSCAN_INLINE const char *yyscan_string(yyscanbytes *yybytes)
{
    if (yybytes->yylength == 0)
        return "";
    yybytes->yydata[yybytes->yylength] = '\0';
    return yybytes->yydata;
}

YYSCAN_INLINE void yyscan_push_mode(yyscan_state *yyinput, int yymode)
{
    if (yyscan_append(yyinput, &yyinput->yymodes, &yyinput->yymode, sizeof yymode))
        yyinput->yymode = yymode;
}

YYSCAN_INLINE void yyscan_pop_mode(yyscan_state *yyinput)
{
    yyscanbytes *yymodes = &yyinput->yymodes;
    yyinput->yymode = YYMODE_INITIAL;
    if (yymodes->yylength != 0) {
        yymodes->yylength -= sizeof yyinput->yymode;
        yyscan_copy(&yyinput->yymode, yymodes->yydata + yymodes->yylength, sizeof yyinput->yymode);
    }
}

/* A column is a character of UTF-8: every byte but those that continue one. */
YYSCAN_INLINE void yyscan_count_byte(yyscan_state *yyinput, const unsigned char *yyat,
                                     const unsigned char *yyto)
{
    if (*yyat == '\n') {
        yyinput->yyline++;
        yyinput->yycolumn = (unsigned)(yyto - yyat);
    } else if ((*yyat & 0xC0) == 0x80) {
        yyinput->yycolumn--;
    }
}

/* Takes each byte for a column, then corrects for those that are none. */
static YYUNUSED void yyscan_count(yyscan_state *yyinput, const unsigned char *yyfrom,
                                  const unsigned char *yyto)
{
    yyinput->yycolumn += (unsigned)(yyto - yyfrom);
#if YYSCAN_VECTORS
    for (; yyfrom < yyto && yyinput->yyend - yyfrom >= 16; yyfrom += 16) {
        const yyscanvector yybytes = yyscan_load(yyfrom);
        unsigned long long yyodd =
            yyscan_mask(YYSCAN_EQUAL(yybytes, '\n') | YYSCAN_WITHIN(yybytes, 0x80, 0xBF));
        yyodd &= (1ULL << (yyto - yyfrom < 16 ? yyto - yyfrom : 16)) - 1;
        for (; yyodd != 0; yyodd &= yyodd - 1)
            yyscan_count_byte(yyinput, yyfrom + __builtin_ctzll(yyodd), yyto);
    }
#endif
    for (; yyfrom < yyto; yyfrom++)
        yyscan_count_byte(yyinput, yyfrom, yyto);
}

/* Passes over a match, and returns where its text begins. Plain text has a column for each byte. */
YYSCAN_INLINE const unsigned char *yyscan_pass(yyscan_state *yyinput, const unsigned char *yyfrom,
                                               const unsigned char *yyto, int yyplain)
{
    const int yyheld = YYSCAN_MORE && yyinput->yymore;
    if (YYSCAN_MORE) {
        yyinput->yymore = 0;
        if (!yyheld)
            yyinput->yytext = yyfrom;
    }
    if (YYLOCATIONS) {
        if (!yyheld) {
            yyinput->yytext_line = yyinput->yyline;
            yyinput->yytext_column = yyinput->yycolumn;
        }
        if (YYSCAN_MORE) {
            yyinput->yyheld = (size_t)(yyfrom - yyinput->yytext);
            yyinput->yymatch_line = yyinput->yyline;
            yyinput->yymatch_column = yyinput->yycolumn;
        }
        if (yyplain)
            yyinput->yycolumn += (unsigned)(yyto - yyfrom);
        else
            yyscan_count(yyinput, yyfrom, yyto);
    }
    yyinput->yycursor = yyto;
    return yyheld ? yyinput->yytext : yyfrom;
}

/* Gives back all but the first yykept bytes of the match, and returns the new length. */
YYSCAN_INLINE size_t yyscan_less(yyscan_state *yyinput, const char *yytext, size_t yykept)
{
    const unsigned char *yyfrom = (const unsigned char *)yytext;
    if (yykept >= (size_t)(yyinput->yycursor - yyfrom))
        return (size_t)(yyinput->yycursor - yyfrom);
    yyinput->yycursor = yyfrom + yykept;
    yyinput->yydoomed_count = yyinput->yyfinished = 0;
    yyinput->yylimit = yyinput->yyfailure ? yyinput->yycursor : yyinput->yyend;
    if (YYLOCATIONS) {
        const int yyin_match = YYSCAN_MORE && yykept >= yyinput->yyheld;
        yyinput->yyline = yyin_match ? yyinput->yymatch_line : yyinput->yytext_line;
        yyinput->yycolumn = yyin_match ? yyinput->yymatch_column : yyinput->yytext_column;
        yyscan_count(yyinput, yyfrom + (yyin_match ? yyinput->yyheld : 0), yyinput->yycursor);
    }
    return yykept;
}

YYSCAN_INLINE void yyscan_clear(void *yyobject, size_t yysize)
{
    while (yysize-- != 0)
        ((unsigned char *)yyobject)[yysize] = 0;
}

#if YYLOCATIONS
#ifndef YYLLOC_SET
#define YYLLOC_SET(yywhere, yyline1, yycolumn1, yyline2, yycolumn2)          \
    ((yywhere).first_line = (yyline1), (yywhere).first_column = (yycolumn1), \
     (yywhere).last_line = (yyline2), (yywhere).last_column = (yycolumn2))
#endif
#define YYSCAN_PLACE()                                                                 \
    do {                                                                               \
        YYLLOC_SET((*yyplace), (int)yyinput->yytext_line, (int)yyinput->yytext_column, \
                   (int)yyinput->yyline, (int)yyinput->yycolumn);                      \
    } while (0)
#else
#define YYSCAN_PLACE() ((void)0)
#endif

/* What an action returns: a token, YYSKIP, or at its closing brace YYSCAN_OWN_TOKEN. */
#define YYSKIP (-32000)
#define YYSCAN_OWN_TOKEN (-32001)

#define YYMODE (yyinput->yymode + 0)
#define YYBEGIN(yyname) ((void)(yyinput->yymode = YYMODE_##yyname))
#define YYPUSH_MODE(yyname) yyscan_push_mode(yyinput, YYMODE_##yyname)
#define YYPOP_MODE() yyscan_pop_mode(yyinput)

#if YYSCAN_MORE
#define YYMORE() ((void)(yyinput->yymore = 1))
#endif
#define YYLESS(yykept)                                           \
    do {                                                         \
        yyleng = yyscan_less(yyinput, yytext, (size_t)(yykept)); \
        YYSCAN_PLACE();                                          \
    } while (0)

#define YYSTRING yyscan_string(&yyinput->yystring)
#define YYSTRING_LENGTH (yyinput->yystring.yylength + 0)
#define YYSTRING_CLEAR() ((void)(yyinput->yystring.yylength = 0))
#define YYAPPEND(yyfrom, yycount)                                                     \
    do {                                                                              \
        if (!yyscan_append(yyinput, &yyinput->yystring, (yyfrom), (size_t)(yycount))) \
            return YYSKIP;                                                            \
    } while (0)
#define YYAPPEND_BYTE(yybyte)                 \
    do {                                      \
        const char yysingle = (char)(yybyte); \
        YYAPPEND(&yysingle, 1);               \
    } while (0)
