/* Lists and options. Beside each slot of the stack lies a record, which holds the items of the list
 * in that slot, or tells whether its option is there. A record keeps its memory for the next list
 * in the same slot, and all are freed when the parse ends, however it ends. */

#define YYFORM_INDEX(yyoffset) (yyvsp - yyp->yyvs + (yyoffset))
#define YYFORM_AT(yyoffset) (yyp->yyforms[YYFORM_INDEX(yyoffset)])
#define YYFORM_CLEAR(yyoffset) yyreset_form(yyp, YYFORM_INDEX(yyoffset), 0, 0)
#define YYFORM_START(yyoffset) yyreset_form(yyp, YYFORM_INDEX(yyoffset), 0, 1)
#define YYFORM_FILL(yyoffset) yyreset_form(yyp, YYFORM_INDEX(yyoffset), 1, 1)
#define YYFORM_MOVE(yyto, yyfrom) yymove_form(yyp, YYFORM_INDEX(yyto), YYFORM_INDEX(yyfrom))
/* The item is in yyval. Its record, or null, follows, and then its location. 0 without memory. */
#define YYFORM_FIRST(yyoffset, ...) yyfirst_item(yyp, YYFORM_INDEX(yyoffset), &yyval, __VA_ARGS__)
#define YYFORM_ADD(yyoffset, ...) yyadd_item(yyp, &YYFORM_AT(yyoffset), &yyval, __VA_ARGS__)

static yyform yyno_form;

#if YYFREESTANDING
#define yyfree_form(yyp, yyf) ((void)0)
#else
/* It recurses no deeper than the grammar's lists nest. */
static void yyfree_form(yyparse_state *yyp, yyform *yyf)
{
    if (!yyf->yyitems)
        return;
    for (size_t yyi = 0; yyf->yyinner && yyi < yyf->yycount; yyi++)
        yyfree_form(yyp, &yyf->yyinner[yyi]);
    yydestroy_items(yyf->yyitems, YYCAST(ptrdiff_t, yyf->yyroom));
    YYIF_LOCATIONS(yydestroy_items(yyf->yylocations, YYCAST(ptrdiff_t, yyf->yyroom));)
    yyrelease(yyp, yyf->yyitems);
    *yyf = yyno_form;
}
#endif

static void yyend_forms(yyparse_state *yyp)
{
    for (ptrdiff_t yyi = 0; yyi < yyp->yyforms_ready; yyi++)
        yyfree_form(yyp, &yyp->yyforms[yyi]);
    if (yyp->yyforms != yyp->yyfirst_forms)
        yyrelease(yyp, yyp->yyforms);
}

/* After the stack has grown. 0 without memory. */
static int yygrow_forms(yyparse_state *yyp)
{
    const size_t yycount = YYCAST(size_t, YYCAPACITY(yyp)) + YYSPARE_SLOTS + YYSPARE_FORMS;
    yyform *const yynew = yycount <= YYCAST(size_t, -1) / sizeof(yyform)
                              ? YYCAST(yyform *, yyallocate(yyp, yycount * sizeof(yyform)))
                              : YYNULL;
    if (!yynew)
        return 0;
    for (ptrdiff_t yyi = 0; yyi < yyp->yyforms_ready; yyi++)
        yynew[yyi] = yyp->yyforms[yyi];
    if (yyp->yyforms != yyp->yyfirst_forms)
        yyrelease(yyp, yyp->yyforms);
    yyp->yyforms = yynew;
    return 1;
}

static YYINLINE YYUNUSED yyform *yyreset_form(yyparse_state *yyp, ptrdiff_t yyindex, size_t yycount,
                                              int yypresent)
{
    yyform *const yyf = &yyp->yyforms[yyindex];
    while (yyp->yyforms_ready <= yyindex)
        yyp->yyforms[yyp->yyforms_ready++] = yyno_form;
    if (yyf->yyinner)
        yyfree_form(yyp, yyf);
    yyf->yycount = yycount;
    yyf->yypresent = yypresent;
    return yyf;
}

static YYUNUSED void yymove_form(yyparse_state *yyp, ptrdiff_t yyto, ptrdiff_t yyfrom)
{
    if (yyto != yyfrom) {
        const yyform yyspare = *yyreset_form(yyp, yyto, 0, 0);
        yyp->yyforms[yyto] = yyp->yyforms[yyfrom];
        yyp->yyforms[yyfrom] = yyspare;
    }
}

#if !YYFREESTANDING
#define YYFORM_BYTES(yytype) ((yynew.yyroom * sizeof(yytype) + 15) / 16 * 16)

static YYUNUSED int yygrow_list(yyparse_state *yyp, yyform *yyf, int yynests)
{
    const size_t yyeach = sizeof(YYSTYPE) + sizeof(yyform) YYIF_LOCATIONS(+sizeof(YYLTYPE));
    yyform yynew = *yyf;
    yynew.yyroom = yyf->yycount < 2 ? 4 : 2 * yyf->yycount;
    const size_t yyinner_at = YYFORM_BYTES(YYSTYPE) YYIF_LOCATIONS(+YYFORM_BYTES(YYLTYPE));
    char *const yyblock =
        yyf->yycount <= YYCAST(size_t, -1) / 8 / yyeach
            ? YYCAST(char *, yyallocate(yyp, yyinner_at + (yynests ? YYFORM_BYTES(yyform) : 0)))
            : YYNULL;
    if (!yyblock)
        return 0;
    yynew.yyitems = YYCAST(YYSTYPE *, YYCAST(void *, yyblock));
    yynew.yyinner = yynests ? YYCAST(yyform *, YYCAST(void *, yyblock + yyinner_at)) : YYNULL;
    yyconstruct_items(yynew.yyitems, YYCAST(ptrdiff_t, yynew.yyroom));
#if YYLOCATIONS
    yynew.yylocations = YYCAST(YYLTYPE *, YYCAST(void *, yyblock + YYFORM_BYTES(YYSTYPE)));
    yyconstruct_items(yynew.yylocations, YYCAST(ptrdiff_t, yynew.yyroom));
#endif
    for (size_t yyi = 0; yyi < yyf->yycount; yyi++) {
        yynew.yyitems[yyi] = yyf->yyitems[yyi];
        YYIF_LOCATIONS(yynew.yylocations[yyi] = yyf->yylocations[yyi];)
        if (yynests)
            yynew.yyinner[yyi] = yyf->yyinner[yyi];
    }
    yyf->yyinner = YYNULL;
    yyfree_form(yyp, yyf);
    *yyf = yynew;
    return 1;
}

static YYINLINE YYUNUSED int yyadd_item(yyparse_state *yyp, yyform *yyf, YYSTYPE *yyitem,
                                        yyform *yynested YYAND_LOCATION(YYLTYPE *yyat))
{
    if (YYUNLIKELY(yyf->yycount == yyf->yyroom || (yynested && !yyf->yyinner)) &&
        !yygrow_list(yyp, yyf, yynested != YYNULL))
        return 0;
    yyf->yyitems[yyf->yycount] = *yyitem;
    YYIF_LOCATIONS(yyf->yylocations[yyf->yycount] = *yyat;)
    if (yynested) {
        yyf->yyinner[yyf->yycount] = *yynested;
        *yynested = yyno_form;
    }
    yyf->yycount++;
    return 1;
}

/* The item's own record may be the one that the list is to get. */
static YYINLINE YYUNUSED int yyfirst_item(yyparse_state *yyp, ptrdiff_t yyindex, YYSTYPE *yyitem,
                                          yyform *yynested YYAND_LOCATION(YYLTYPE *yyat))
{
    yyform yynew = yyno_form;
    if (!yyadd_item(yyp, yynested ? &yynew : yyreset_form(yyp, yyindex, 0, 1), yyitem,
                    yynested YYAND_LOCATION(yyat)))
        return 0;
    if (yynested) {
        yyfree_form(yyp, yyreset_form(yyp, yyindex, 0, 0));
        yynew.yypresent = 1;
        yyp->yyforms[yyindex] = yynew;
    }
    return 1;
}
#endif
