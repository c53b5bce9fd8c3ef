/* Puts the cause right in the history, and plans how the parser is to follow. */

/* Takes the edits that the repair search has found for the cause. */
static void yyplan_adopt(yydiagnosis *yyd, const yyedit *yyedits, int yycount)
{
    yyguess *yycause = &yyd->yycause;
    yycause->yycount = yycount;
    yycause->yyis_spelling = 0;
    yycause->yyis_direct = 1;
    for (int yyi = 0; yyi < yycount; yyi++) {
        const yytweak yyc = {yyd->yyguessing.yyat + yyedits[yyi].yyposition,
                             yyedits[yyi].yykind != YYEDIT_INSERT, yyedits[yyi].yysymbol};
        yycause->yychanges[yyi] = yyc;
    }
}

static void yyplan_edit(yydiagnosis *yyd, yyedit_kind yykind, int yyposition, int yysymbol)
{
    const yyedit yye = {yykind, yyposition, yysymbol};
    yyd->yyedits[yyd->yyedit_count++] = yye;
}

/* Plans changes that lie at the error or after it. */
static void yyplan_changes(yydiagnosis *yyd, const yytweak *yychanges, int yycount)
{
    for (const yytweak *yyc = yychanges; yyc < yychanges + yycount; yyc++) {
        const int yyposition = yyc->yyat - yyd->yyguessing.yyat;
        if (yyc->yysymbol != 0)
            yyplan_edit(yyd, yyc->yyremoved ? YYEDIT_REPLACE : YYEDIT_INSERT, yyposition,
                        yyc->yysymbol);
        for (int yyi = yyc->yysymbol != 0; yyi < yyc->yyremoved; yyi++)
            yyplan_edit(yyd, YYEDIT_DELETE, yyposition + yyi, 0);
    }
}

/* Returns how many tokens the history has gained. */
static int yyplan_rewrite(yyhistory *yyh, const yytweak *yyc)
{
    const int yyadded = yyc->yysymbol != 0;
    const int yygain = yyadded - yyc->yyremoved;
    yyseen *const yyat = yyh->yytokens + yyc->yyat;
    yyseen *const yyend = yyh->yytokens + yyh->yycount;
    const yyseen yyold = *yyat;
    if (yyc->yyremoved != 0 && yyadded)
        yyat->yyend = yyat[yyc->yyremoved - 1].yyend;
    for (yyseen *yyt = yyend; yygain > 0 && yyt > yyat; yyt--)
        *yyt = yyt[-1];
    for (yyseen *yyt = yyat + yyc->yyremoved; yygain < 0 && yyt < yyend; yyt++)
        yyt[yygain] = *yyt;
    yyh->yycount += yygain;
    if (yyadded) {
        yyat->yysymbol = yyc->yysymbol;
        yyat->yyis_word = 0;
    }
    if (yygain > 0) {
        yyat->yyend = yyat->yystart;
        yyat->yyindent = -1;
    }
    if (!yyadded && yyc->yyat < yyh->yycount && yyat->yyindent < 0)
        yyat->yyindent = yyold.yyindent;
    yyat->yystack = yyold.yystack;
    yyat->yyfaults = yyold.yyfaults;
    yyh->yyparsed = yyh->yyparsed < yyc->yyat ? yyh->yyparsed : yyc->yyat;
    return yygain;
}

static int yyplan_insert(yydiagnosis *yyd, int yysymbol)
{
    if (yysymbol < 0 || yyd->yyedit_count == YYDIAGNOSIS_PLAN - 4)
        return 0;
    yyplan_edit(yyd, YYEDIT_INSERT, 0, yysymbol);
    return 1;
}

/* Whether the planned insertions, after pops to this link of the parser's stack, lead to the right
 * stack at a token. If not, they are dropped. */
static int yyplan_settle(yydiagnosis *yyd, int yylink_at, int yyto, int yyis_whole)
{
    yyhistory *yyh = &yyd->yyguessing.yypast;
    int yyright = yyh->yytokens[yyto].yystack;
    int yystack = yyis_whole ? yylink_at : YYLINK_NONE;
    int yyfaults = 0;
    for (int yyi = 0; yyi < yyd->yyedit_count; yyi++)
        yystack = yyhistory_feed(yyh, yystack, yyd->yyedits[yyi].yysymbol, -1, -1, &yyfaults);
    if (yyto < yyh->yycount) {
        yystack = yyhistory_face(yyh, yystack, yyh->yytokens[yyto].yysymbol, -1);
        yyright = yyhistory_face(yyh, yyright, yyh->yytokens[yyto].yysymbol, -1);
    }
    if (yystack == YYLINK_NONE || yyright == YYLINK_NONE ||
        !yyhistory_same(yyh, yystack, yyright)) {
        yyd->yyedit_count = 0;
        return 0;
    }
    yyd->yypops = yyh->yylinks[yyd->yyguessing.yystack].yydepth - yyh->yylinks[yylink_at].yydepth;
    return 1;
}

/* Pops to a link, and inserts the history's own tokens from `yyfrom` on. */
static int yyplan_again(yydiagnosis *yyd, int yylink_at, int yyfrom, int yyto)
{
    const yyhistory *yyh = &yyd->yyguessing.yypast;
    int yyis_whole = yyfrom >= yyh->yyfloor;
    for (int yyi = yyfrom; yyi < yyto && yyis_whole; yyi++)
        yyis_whole = yyplan_insert(yyd, yyh->yytokens[yyi].yysymbol);
    return yyplan_settle(yyd, yylink_at, yyto, yyis_whole);
}

/* Inserts the shortest tokens that make the symbols of a stack above a link. */
static int yyplan_examples(yydiagnosis *yyd, int yystack, int yylink_at)
{
    const yyhistory *yyh = &yyd->yyguessing.yypast;
    const yylink *yyl = &yyh->yylinks[yystack];
    if (yystack == yylink_at)
        return 1;
    const int *yyat = yyh->yyknown->yyexamples +
                      yyh->yyknown->yyexamples_of[yyh->yyknown->yysymbols[yyl->yystate]];
    int yyis_whole = yyl->yydepth - yyh->yylinks[yylink_at].yydepth < YYDIAGNOSIS_PLAN &&
                     yyplan_examples(yyd, yyl->yybelow, yylink_at);
    while (yyis_whole && *yyat != 0)
        yyis_whole = yyplan_insert(yyd, *yyat++);
    return yyis_whole;
}

/* Pops what the parser has made of the changed token and those after it, and nothing before. */
static int yyplan_gently(yydiagnosis *yyd, int yyto)
{
    const yylink *yylinks = yyd->yyguessing.yypast.yylinks;
    const int yyfrom = yyd->yycause.yychanges[0].yyat;
    int yystack = yyd->yyguessing.yystack;
    while (yylinks[yystack].yyfirst >= yyfrom && yylinks[yystack].yybelow != YYLINK_NONE)
        yystack = yylinks[yystack].yybelow;
    return yyplan_again(yyd, yystack, yyfrom, yyto);
}

/* Pops to what the parser's stack and the right one have in common. */
static int yyplan_roughly(yydiagnosis *yyd, int yyto)
{
    const yyhistory *yyh = &yyd->yyguessing.yypast;
    int yyown = yyd->yyguessing.yystack;
    int yyright = yyh->yytokens[yyto].yystack;
    int yycommon = yyright;
    int yyfrom = yyto;
    while (yyright != YYLINK_NONE && yyright != yyown) {
        const yylink *yyl = &yyh->yylinks[yyright];
        while (yyh->yylinks[yyown].yydepth > yyl->yydepth)
            yyown = yyh->yylinks[yyown].yybelow;
        if (yyh->yylinks[yyown].yydepth < yyl->yydepth ||
            yyh->yylinks[yyown].yystate != yyl->yystate) {
            yycommon = yyl->yybelow;
            yyfrom = yyl->yyfirst;
        }
        yyright = yyl->yybelow;
    }
    return yycommon != YYLINK_NONE &&
           (yyplan_settle(yyd, yycommon, yyto,
                          yyplan_examples(yyd, yyh->yytokens[yyto].yystack, yycommon)) ||
            yyplan_again(yyd, yycommon, yyfrom, yyto));
}

/* Tells whether there is a plan. */
static int yyplan_make(yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    const yyguess *yycause = &yyd->yycause;
    const yytweak *yyfirst = yycause->yychanges;
    const int yyoverlap = yyfirst->yyat + yyfirst->yyremoved - yyg->yyat;
    int yyto = yyg->yyat + (yyoverlap > 0 ? yyoverlap : 0);
    if (yycause->yycount == 0 || !yyhistory_make_room(yyh, YYGUESS_CHANGES))
        return 0;
    for (int yyi = yycause->yycount - 1; yyi >= 0; yyi--)
        yyto += yyplan_rewrite(yyh, yyfirst + yyi);
    if (yycause->yyis_direct) {
        yyplan_changes(yyd, yyfirst, yycause->yycount);
        return 1;
    }
    if (!yyhistory_parse_to(yyh, yyto))
        return 0;
    /* The parser keeps more of its values by a twin, unless the change is all but at the error. */
    const int yyis_near = yyg->yyat - yyfirst->yyat <= YYGUESS_NEAR && !yyd->yyfails_again;
    if (!((yyis_near || yycause->yytwin < 0) && yyplan_gently(yyd, yyto))) {
        if (yycause->yytwin >= 0) {
            const yyguess *yytwin = &yyg->yyguesses[yycause->yytwin];
            yyplan_changes(yyd, yytwin->yychanges, yyd->yyfails_again ? 1 : yytwin->yycount);
            return 1;
        }
        if (!yyplan_roughly(yyd, yyto))
            return 0;
    }
    for (int yyi = 0; yyi < yyoverlap; yyi++)
        yyplan_edit(yyd, YYEDIT_DELETE, yyi, 0);
    return 1;
}
