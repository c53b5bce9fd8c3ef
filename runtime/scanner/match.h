/* Taking a match, and what actions may do with it. */

#if !YYLINES
#define YYSCAN_PLACE() ((void)0)
#endif

#if YYTREE
/* Gives a tree the offsets of the text, which ends at the cursor. */
YYSCAN_INLINE void yyscan_offsets(const yyscan_state *yyinput, YYLTYPE *yyplace,
                                  const unsigned char *yytext)
{
#if YYSCAN_MORE
    yytext = yyinput->yytext;
#endif
    yyplace->start = YYCAST(yytree_offset, yytext - yyinput->yyorigin);
    yyplace->end = YYCAST(yytree_offset, yyinput->yycursor - yyinput->yyorigin);
}
#endif

/* Plain text has a column for each byte. */
enum { YYSCAN_ANY_TEXT, YYSCAN_PLAIN };

/* Passes over a match, and returns where its text begins. */
YYSCAN_INLINE const unsigned char *yyscan_pass(yyscan_state *yyinput, const unsigned char *yyfrom,
                                               const unsigned char *yyto, int yyplain YYUNUSED)
{
#if YYSCAN_MORE
    const unsigned char *const yytext = yyinput->yymore ? yyinput->yytext : yyfrom;
    yyinput->yytext = yytext;
    yyinput->yymore = 0;
#else
    const unsigned char *const yytext = yyfrom;
#endif
#if YYLINES
    if (yytext == yyfrom) {
        yyinput->yytext_line = yyinput->yyline;
        yyinput->yytext_column = yyinput->yycolumn;
    }
#if YYSCAN_MORE
    yyinput->yyheld = YYCAST(size_t, yyfrom - yytext);
    yyinput->yymatch_line = yyinput->yyline;
    yyinput->yymatch_column = yyinput->yycolumn;
#endif
    if (yyplain)
        yyinput->yycolumn += YYCAST(unsigned, yyto - yyfrom);
    else
        yyscan_count(yyinput, yyfrom, yyto);
#endif
    YYIF_RICH(yyinput->yytoken_text = yytext;)
    yyinput->yycursor = yyto;
    return yytext;
}

/* Gives back all but the first yykept bytes of the match, and returns the new length. To keep
 * nothing of the end of the input is to meet it again. */
YYSCAN_INLINE size_t yyscan_less(yyscan_state *yyinput, const char *yytext, size_t yykept)
{
    const unsigned char *yyfrom = YYSCAN_AS(const unsigned char *, yytext);
    const size_t yylength = YYCAST(size_t, yyinput->yycursor - yyfrom);
    if (yykept != 0 && yykept >= yylength)
        return yylength;
    yyinput->yycursor = yyfrom + yykept;
    yyinput->yydoomed_count = yyinput->yyfinished = 0;
    yyinput->yylimit = yyinput->yyfailure ? yyinput->yycursor : yyinput->yyend;
#if YYLINES
    yyinput->yyline = yyinput->yytext_line;
    yyinput->yycolumn = yyinput->yytext_column;
#if YYSCAN_MORE
    if (yykept >= yyinput->yyheld) {
        yyinput->yyline = yyinput->yymatch_line;
        yyinput->yycolumn = yyinput->yymatch_column;
        yyfrom += yyinput->yyheld;
    }
#endif
    yyscan_count(yyinput, yyfrom, yyinput->yycursor);
#endif
    return yykept;
}

YYSCAN_INLINE void yyscan_zero(void *yyobject, size_t yysize)
{
    while (yysize-- != 0)
        YYCAST(unsigned char *, yyobject)[yysize] = 0;
}

/* Makes a value or location a fresh one. */
#ifdef __cplusplus
extern "C++" {
template <bool yyis_trivial> struct yyscankind {
};
template <class yytype> static void yyscan_clear_as(yytype *yyobject, yyscankind<true>)
{
    yyscan_zero(yyobject, sizeof *yyobject);
}
template <class yytype> static void yyscan_clear_as(yytype *yyobject, yyscankind<false>)
{
    *yyobject = yytype();
}
}
#define YYSCAN_CLEAR(yytype, yyobject) yyscan_clear_as(yyobject, yyscankind<__is_trivial(yytype)>())
#else
#define YYSCAN_CLEAR(yytype, yyobject) yyscan_zero(yyobject, sizeof(yytype))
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
    return YYSCAN_AS(const char *, yybytes->yydata);
}

#if !YYFREESTANDING
YYSCAN_INLINE const char *yyscan_terminated(yyscan_state *yyinput, const char *yytext,
                                            size_t yylength)
{
    yyinput->yycopy.yylength = 0;
    yyscan_append(yyinput, &yyinput->yycopy, yytext, yylength);
    return yyscan_string(&yyinput->yycopy);
}
#define YYCSTRING yyscan_terminated(yyinput, yytext, yyleng)
#endif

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

/* What an action returns: a token, YYSKIP, or at its closing brace YYSCAN_OWN_TOKEN. */
#define YYSKIP (-32000)
#define YYSCAN_OWN_TOKEN (-32001)

#define YYMODE (yyinput->yymode + 0)
#define YYBEGIN(yyname) ((void)(yyinput->yymode = YYMODE_##yyname))
#define YYPUSH_MODE(yyname) yyscan_push_mode(yyinput, YYMODE_##yyname)
#define YYPOP_MODE() yyscan_pop_mode(yyinput)

/* A count of any integer type. The sum keeps the cast from ever being called useless. */
#define YYSCAN_SIZE(yycount) YYCAST(size_t, (yycount) + 0LL)

#if YYSCAN_MORE
#define YYMORE() ((void)(yyinput->yymore = 1))
#endif
#define YYLESS(yykept)                                                           \
    do {                                                                         \
        yyleng = yyscan_less(yyinput, yytext, YYSCAN_SIZE(yykept));              \
        YYSCAN_PLACE();                                                          \
        YYIF_TREE(yyscan_offsets(yyinput, yyplace, yyinput->yycursor - yyleng);) \
    } while (0)

#define YYSTRING yyscan_string(&yyinput->yystring)
#define YYSTRING_LENGTH (yyinput->yystring.yylength + 0)
#define YYSTRING_CLEAR() ((void)(yyinput->yystring.yylength = 0))
#define YYAPPEND(yyfrom, yycount)                                                        \
    do {                                                                                 \
        if (!yyscan_append(yyinput, &yyinput->yystring, (yyfrom), YYSCAN_SIZE(yycount))) \
            return YYSKIP;                                                               \
    } while (0)
#define YYAPPEND_BYTE(yybyte)                             \
    do {                                                  \
        const char yysingle = YYCAST(char, (yybyte) + 0); \
        YYAPPEND(&yysingle, 1);                           \
    } while (0)
