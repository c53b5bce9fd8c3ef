/* Appending nodes. Each place on the stack has the offsets of its symbol, and the index of the
 * first node that was made for it. */

static void yyrecords_start(yyrecords *yyr, size_t yytext_length)
{
    yyr->yyitems = &yyr->yyspare;
    yyr->yycount = yyr->yyroom = 0;
    yyr->yytext_length = yytext_length;
    yyr->yyfailed = 0;
}

static void yyrecords_free(yyrecords *yyr)
{
    if (yyr->yyitems != &yyr->yyspare)
        YYTREE_FREE(yyr->yyitems);
    yyrecords_start(yyr, 0);
}

/* Aims just above what the text so far suggests for the whole, so that the array seldom moves and
 * has little to spare. */
static size_t yyrecords_foresee(const yyrecords *yyr)
{
    const size_t yycount = yyr->yycount;
    size_t yyread, yytimes;
    if (yycount == 0)
        return 16 + (yyr->yytext_length < 65536 ? yyr->yytext_length / 8 : 8192);
    yyread = yyr->yyitems[yycount - 1].yyend / 16;
    yytimes = yyread == 0 || yyr->yytext_length == 0 ? 32 : yyr->yytext_length / yyread + 1;
    return (yycount / 16 + 1) * (yytimes < 18 ? 18 : yytimes > 512 ? 512 : yytimes);
}

/* Without memory the last node is overwritten from then on, and the tree is thrown away in the
 * end. That spares each state an exit. */
static YYRARE void yyrecords_grow(yyrecords *yyr)
{
    void *const yyold = yyr->yyitems == &yyr->yyspare ? YYNULL : YYCAST(void *, yyr->yyitems);
    const size_t yyleast = yyr->yycount + yyr->yycount / 8 + 16;
    size_t yyroom = yyr->yyfailed ? 0 : yyrecords_foresee(yyr);
    void *yynew = YYNULL;
    while (yyroom != 0 && !yynew) {
        yynew = yyroom < 4294967295U ? yytree_resize(yyold, yyroom, sizeof(yyrecord)) : YYNULL;
        if (!yynew)
            yyroom = yyroom > yyleast ? yyleast : 0;
    }
    if (yynew) {
        yyr->yyitems = YYCAST(yyrecord *, yynew);
        yyr->yyroom = yyroom;
    } else {
        yyr->yyfailed = 1;
        yyr->yyroom += yyr->yyroom == 0;
        yyr->yycount = yyr->yyroom - 1;
    }
}

/* Appends a node over all those from `yyfirst` on. */
static YYINLINE void yyrecords_add(yyrecords *yyr, yytree_offset yytag, yytree_offset yystart,
                                   yytree_offset yyend, size_t yyfirst)
{
    size_t yyindex;
    yyrecord *yynew;
    if (YYUNLIKELY(yyr->yycount == yyr->yyroom))
        yyrecords_grow(yyr);
    yyindex = yyr->yycount++;
    yynew = yyr->yyitems + yyindex;
    yynew->yystart = yystart;
    yynew->yyend = yyend;
    yynew->yytag = yytag;
    if (yyfirst < yyindex) {
        yynew->yylink = yyr->yyitems[yyfirst].yylink;
        yyr->yyitems[yyfirst].yylink = YYCONVERT(yytree_offset, yyindex);
    } else {
        yynew->yylink = YYCONVERT(yytree_offset, yyindex);
    }
}

#define YYNO_CHILDREN YYCAST(size_t, -1)

/* Takes the last node away, and leaves its children. `yyfirst` is its first leaf. */
static void yyrecords_reopen(yyrecords *yyr, size_t yyfirst)
{
    yyr->yyitems[yyfirst].yylink = yyr->yyitems[--yyr->yycount].yylink;
}

/* Gives a field to the highest nodes from `yyfirst` up to `yyend`, unless they have one. */
static YYINLINE YYUNUSED void yyrecords_name(yyrecords *yyr, size_t yyfirst, size_t yyend,
                                             unsigned yyfield)
{
    while (yyfirst < yyend && yyr->yyitems[yyfirst].yylink >= yyfirst) {
        yyrecord *const yytop = yyr->yyitems + yyr->yyitems[yyfirst].yylink;
        if (YYFIELD_OF(yytop) == 0 && YYSHAPE_OF(yytop) != YYERROR_SHAPE)
            yytop->yytag |= yyfield << 2;
        yyfirst = yyr->yyitems[yyfirst].yylink + YYCAST(size_t, 1);
    }
}

/* A symbol with no text lies at the end of the one before it. A rule that begins with up to
 * `yycount` of them begins where the next one does, and their nodes move there. */
static YYINLINE YYUNUSED yytree_offset yyrecords_pass_empty(yyrecords *yyr, const YYLTYPE *yyrhs,
                                                            int yycount)
{
    yytree_offset yystart = yyrhs[yycount].start;
    while (yycount-- > 0)
        yystart = yyrhs[yycount].start != yyrhs[yycount].end ? yyrhs[yycount].start : yystart;
    for (size_t yyi = yyrhs->yyfirst; yyi < yyr->yycount; yyi++) {
        yyrecord *const yyempty = yyr->yyitems + yyi;
        if (YYLIKELY(yyempty->yyend >= yystart))
            break;
        yyempty->yystart = yyempty->yyend = yystart;
    }
    return yystart;
}

/* Puts all nodes under a root that spans the text, and gives them to the tree. */
static void yyrecords_deliver(yyrecords *yyr, yytree *yyt, yytree_offset yytag)
{
    yytree_offset yyend = YYCONVERT(yytree_offset, yyr->yytext_length);
    if (yyr->yycount > 0 && yyr->yyitems[yyr->yycount - 1].yyend > yyend)
        yyend = yyr->yyitems[yyr->yycount - 1].yyend;
    yyrecords_add(yyr, yytag, 0, yyend, 0);
    yyt->yyfailed |= yyr->yyfailed;
    if (!yyr->yyfailed) {
        const int yyis_loose = yyr->yyroom - yyr->yycount > yyr->yycount / 4;
        void *const yytight =
            yyis_loose ? yytree_resize(yyr->yyitems, yyr->yycount, sizeof(yyrecord)) : YYNULL;
        yyt->yynodes = yytight ? YYCAST(yyrecord *, yytight) : yyr->yyitems;
        yyt->yycount = yyr->yycount;
        yyrecords_start(yyr, 0);
    }
}

/* The root's tag after a whole parse. If the start symbol has made a node, the root replaces it. */
static yytree_offset yyrecords_open_root(yyrecords *yyr, const yytree *yyt YYUNUSED, size_t yyfirst,
                                         int yystart_symbol)
{
    const yyrecord *yylast;
    if (yyfirst >= yyr->yycount || yyr->yyitems[yyfirst].yylink != yyr->yycount - 1)
        return YYTAG(yystart_symbol);
    yylast = yyr->yyitems + yyr->yycount - 1;
    if (YYKIND_OF_SHAPE(yyt, YYSHAPE_OF(yylast)) != yystart_symbol)
        return YYTAG(yystart_symbol);
    yyrecords_reopen(yyr, yyfirst);
    return YYTAG(YYSHAPE_OF(yylast));
}
