/* Lines and columns, by the rules of the built-in scanner. A parse does not count them. The first
 * question makes an index, with the point of every YYPOINT_STEP-th byte. */

enum { YYPOINT_STEP = 64 };

/* How many bytes the well-formed character of UTF-8 at `yyat` has, or 0. */
static size_t yytree_character(const char *yyat, size_t yyleft)
{
    const unsigned yylead = YYCAST(unsigned char, yyat[0]);
    const size_t yylength = yylead >= 0xF0 ? 4 : yylead >= 0xE0 ? 3 : 2;
    if (yylead < 0xC2 || yylead > 0xF4 || yylength > yyleft)
        return yylead < 0x80;
    for (size_t yyi = 1; yyi < yylength; yyi++) {
        if ((yyat[yyi] & 0xC0) != 0x80)
            return 0;
    }
    return yylength;
}

static int yytree_takes_column(const yytree *yyt, size_t yyat)
{
    const char *const yytext = yyt->yytext;
    if (yyat == 0 && yyt->yylength >= 3 && yytext[0] == '\xEF' && yytext[1] == '\xBB' &&
        yytext[2] == '\xBF')
        return 0;
    for (size_t yyback = 1; yyback <= 3 && yyback <= yyat; yyback++) {
        if ((yytext[yyat - yyback + 1] & 0xC0) != 0x80)
            break;
        if (yytree_character(yytext + yyat - yyback, yyt->yylength - (yyat - yyback)) > yyback)
            return 0;
    }
    return 1;
}

static yytree_point yytree_advance(const yytree *yyt, yytree_point yypoint, size_t yyat,
                                   size_t yyto)
{
    for (; yyat < yyto; yyat++) {
        const char yybyte = yyt->yytext[yyat];
        if (yybyte == '\n' ||
            (yybyte == '\r' && (yyat + 1 == yyt->yylength || yyt->yytext[yyat + 1] != '\n'))) {
            yypoint.line++;
            yypoint.column = 1;
        } else if (!(yybyte & 0x80) || yytree_takes_column(yyt, yyat)) {
            yypoint.column++;
        }
    }
    return yypoint;
}

static yytree_offset *yytree_make_points(const yytree *yyt)
{
    const size_t yycount = yyt->yylength / YYPOINT_STEP + 1;
    yytree_offset *const yypoints =
        YYCAST(yytree_offset *, yytree_resize(YYNULL, yycount, 2 * sizeof(yytree_offset)));
    yytree_point yypoint = {1, 1};
    for (size_t yyi = 0; yypoints && yyi < yycount; yyi++) {
        if (yyi > 0)
            yypoint = yytree_advance(yyt, yypoint, (yyi - 1) * YYPOINT_STEP, yyi * YYPOINT_STEP);
        yypoints[2 * yyi] = YYCONVERT(yytree_offset, yypoint.line);
        yypoints[2 * yyi + 1] = YYCONVERT(yytree_offset, yypoint.column);
    }
    return yypoints;
}

/* Null without memory. Where the compiler has atomics, threads may share the tree. */
static const yytree_offset *yytree_points(const yytree *yyt)
{
    union {
        const yytree *yyshared;
        yytree *yyown;
    } yyas;
    yytree_offset *yypoints;
    yyas.yyshared = yyt;
#if defined __GCC_ATOMIC_POINTER_LOCK_FREE && __GCC_ATOMIC_POINTER_LOCK_FREE == 2
    yypoints = __atomic_load_n(&yyas.yyown->yypoints, __ATOMIC_ACQUIRE);
    if (!yypoints) {
        yytree_offset *const yymade = yytree_make_points(yyt);
        if (__atomic_compare_exchange_n(&yyas.yyown->yypoints, &yypoints, yymade, 0,
                                        __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE))
            yypoints = yymade;
        else if (yymade)
            YYTREE_FREE(yymade);
    }
#else
    yypoints = yyt->yypoints ? yyt->yypoints : yytree_make_points(yyt);
    yyas.yyown->yypoints = yypoints;
#endif
    return yypoints;
}

yytree_point yytree_point_at(const yytree *yyt, size_t yyoffset)
{
    const yytree_offset *yypoints;
    yytree_point yypoint = {0, 0};
    if (!yyt)
        return yypoint;
    yyoffset = yyoffset < yyt->yylength ? yyoffset : yyt->yylength;
    yypoints = yytree_points(yyt);
    yypoint.line = yypoints ? yypoints[yyoffset / YYPOINT_STEP * 2] : 1;
    yypoint.column = yypoints ? yypoints[yyoffset / YYPOINT_STEP * 2 + 1] : 1;
    return yytree_advance(yyt, yypoint, yypoints ? yyoffset - yyoffset % YYPOINT_STEP : 0,
                          yyoffset);
}

size_t yynode_line(yynode yyn)
{
    return yytree_point_at(yyn.tree, yynode_start(yyn)).line;
}

size_t yynode_column(yynode yyn)
{
    return yytree_point_at(yyn.tree, yynode_start(yyn)).column;
}
