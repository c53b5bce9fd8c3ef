/* Where to guess: at the error, just before it, where the indentation goes wrong, and at words
 * that are like keywords. */

/* The text of some tokens of one line, without the blanks between. Tells whether it is short. */
static int yyguess_read(const yyguesser *yyg, int yyat, int yycount, yyspelling *yyto)
{
    const yyhistory *yyh = &yyg->yypast;
    yyto->yylength = yyto->yyhas_gap = 0;
    for (const yyseen *yyt = yyh->yytokens + yyat; yyt < yyh->yytokens + yyat + yycount; yyt++) {
        if (yyt->yyend == yyt->yystart || yyt->yyline != yyh->yytokens[yyat].yyline ||
            yyt->yyend - yyt->yystart > YYCAST(size_t, YYSPELLING_LONGEST - yyto->yylength))
            return 0;
        yyto->yyhas_gap |= yyto->yylength > 0 && yyt[-1].yyend != yyt->yystart;
        for (size_t yyi = yyt->yystart; yyi < yyt->yyend; yyi++) {
            const int yybyte = yytext_at(&yyh->yytext, yyi);
            if (yybyte <= ' ')
                return 0;
            yyto->yybytes[yyto->yylength++] = YYCAST(char, yybyte);
        }
    }
    yyto->yybytes[yyto->yylength] = '\0';
    return 1;
}

/* Whether a name stands twice more near by, and so is more likely meant. */
static int yyguess_is_known(yyguesser *yyg, int yyat, const yyspelling *yyname)
{
    yyhistory *yyh = &yyg->yypast;
    const yyseen *yyown = &yyh->yytokens[yyat];
    int yyseen_count = 0;
    for (int yyi = yyat > 1000 ? yyat - 1000 : 0; yyi < yyg->yyat && yyi < yyat + 1000; yyi++) {
        const yyseen *yyt = &yyh->yytokens[yyi];
        yyspelling yyother;
        yyh->yysteps -= yyi % 16 == 0;
        yyseen_count += yyt != yyown &&
                        yyt->yyend - yyt->yystart == yyown->yyend - yyown->yystart &&
                        yyt->yysymbol == yyown->yysymbol && yyguess_read(yyg, yyi, 1, &yyother) &&
                        yyspelling_distance(yyother.yybytes, yyname->yybytes, 0) == 0;
    }
    return yyseen_count >= 2;
}

/* Tries the tokens that a text is like, up to a cost. Tells whether there are any. */
static int yyguess_respell(yyguesser *yyg, int yyat, int yycount, yyspelling *yytext, int yymost)
{
    yyhistory *yyh = &yyg->yypast;
    int yyis_like = 0;
    yytext->yyfamily = yyspelling_family(yytext->yybytes);
    for (int yysymbol = YYREPAIR_FIRST_TOKEN; yysymbol < yyhost_token_count(yyh->yyhost);
         yysymbol++) {
        const char *yywanted = yyh->yyknown->yytexts[yysymbol];
        const int yyfirst_new = yyg->yycount;
        if (!yywanted ||
            (yycount == 1 && yysymbol == yyh->yytokens[yyat].yysymbol && yyat != yyg->yyat))
            continue;
        /* Near the error few tokens fit, and that is quicker to test. */
        if (yyg->yyat - yyat <= YYGUESS_FAR &&
            yyhistory_action(yyh, yyguess_stack_before(yyg, yyat), yysymbol) == 0)
            continue;
        const int yycost = yyspelling_cost(yytext, yywanted);
        yyh->yysteps -= 2;
        if (yycost == YYSPELLING_UNLIKE || yycost > yymost)
            continue;
        yyis_like = 1;
        if (yyguess_target(yyg, yyat, yysymbol) != 0 &&
            yyguess_try(yyg, yyat, yycount, yysymbol, yycost + (yyat + yycount <= yyg->yyat), 1) &&
            yycount == 1 && yyh->yytokens[yyat].yyis_word && yyguess_is_known(yyg, yyat, yytext))
            yyg->yyguesses[yyfirst_new].yycost += YYCOST_KNOWN_NAME;
    }
    return yyis_like;
}

/* A wrong spelling may have been scanned as up to three tokens. */
static void yyguess_spellings(yyguesser *yyg, int yyat)
{
    yyspelling yytext;
    for (int yycount = 1; yycount <= 3 && yyat + yycount <= yyg->yypast.yycount &&
                          yyguess_read(yyg, yyat, yycount, &yytext);
         yycount++) {
        if (yytext.yyhas_gap && yycount == 3)
            break;
        /* Without more tokens to go by, one keyword is not taken for another. */
        if (!yyg->yyreads_ahead && yycount == 1 &&
            yyguess_is_keyword(yyg, yyg->yypast.yytokens[yyat].yysymbol))
            continue;
        yyguess_respell(yyg, yyat, yycount, &yytext,
                        yycount == 1 ? YYSPELLING_DOUBTFUL : YYSPELLING_LIKELY);
    }
}

/* Without read-ahead, the rest of an operator or of a stray run is known only as text. */
static void yyguess_by_peeking(yyguesser *yyg)
{
    const yyhistory *yyh = &yyg->yypast;
    const yyseen *yyt = &yyh->yytokens[yyg->yyat];
    const int yyfirst = yytext_at(&yyh->yytext, yyt->yystart);
    size_t yyend = yyt->yyend;
    yyspelling yytext;
    for (int yyreads = yyguess_read(yyg, yyg->yyat, 1, &yytext); yyreads && yytext.yylength < 3;) {
        const int yybyte = yytext_at(&yyh->yytext, yyend++);
        const int yybefore = yyg->yycount;
        if (yybyte <= ' ' || yytext_is_letter(yybyte) || yytext_is_letter(yyfirst))
            break;
        yytext.yybytes[yytext.yylength++] = YYCAST(char, yybyte);
        yytext.yybytes[yytext.yylength] = '\0';
        yyguess_respell(yyg, yyg->yyat, 1, &yytext, YYSPELLING_SURE);
        if (yyg->yycount > yybefore) {
            yyg->yyguesses[yybefore].yycost = 0;
            yyg->yyextent = yyend;
            return;
        }
    }
    for (yyend = yyt->yyend; yyt->yysymbol == 2 && yyfirst >= 0; yyg->yyextent = ++yyend) {
        const int yybyte = yytext_at(&yyh->yytext, yyend);
        if (yybyte != yyfirst && (yybyte < 0x80 || yyfirst < 0x80))
            break;
    }
}

static void yyguess_at_error(yyguesser *yyg)
{
    const int yyis_stray = yyg->yypast.yytokens[yyg->yyat].yysymbol <= 2;
    if (!yyg->yyreads_ahead && yyg->yypast.yytext.yybytes)
        yyguess_by_peeking(yyg);
    yyguess_spellings(yyg, yyg->yyat);
    if (yyg->yyreads_ahead || yyis_stray)
        yyguess_deletion(yyg, yyg->yyat, 0);
    for (int yyi = 0; yyi < yyg->yyexpected_count; yyi++) {
        if (yyg->yyexpected[yyi].kind != 0)
            yyguess_token(yyg, yyg->yyat, yyg->yyexpected[yyi].kind, yyg->yyreads_ahead, 0);
    }
}

static void yyguess_just_before(yyguesser *yyg)
{
    yyhistory *yyh = &yyg->yypast;
    for (int yyat = yyg->yyat - 1;
         yyat >= yyh->yyfloor && yyat >= yyg->yyat - YYGUESS_FAR && yyh->yysteps >= 0; yyat--) {
        const int yyis_near = yyat >= yyg->yyat - YYGUESS_NEAR && yyg->yyreads_ahead;
        const int yyextra = YYCOST_EARLIER + (yyat < yyg->yyat - 1);
        yyguess_spellings(yyg, yyat);
        if (!yyg->yyreads_ahead)
            continue;
        if (yyis_near || yyguess_is_punctuation(yyg, yyh->yytokens[yyat].yysymbol))
            yyguess_deletion(yyg, yyat, yyextra);
        for (int yysymbol = YYREPAIR_FIRST_TOKEN; yysymbol < yyhost_token_count(yyh->yyhost);
             yysymbol++) {
            if (yyis_near || yyguess_is_punctuation(yyg, yysymbol))
                yyguess_token(yyg, yyat, yysymbol, yyis_near, yyextra);
        }
    }
}

/* The first token of the outermost bracket or block that is open at the error. */
static int yyguess_outermost(const yyguesser *yyg)
{
    const yyhistory *yyh = &yyg->yypast;
    int yyfirst = yyg->yyat;
    for (int yyopener = yyh->yylinks[yyg->yystack].yyopener; yyopener != YYLINK_NONE;
         yyopener = yyh->yylinks[yyh->yylinks[yyopener].yybelow].yyopener)
        yyfirst = yyh->yylinks[yyopener].yyfirst;
    return yyfirst > yyh->yyfloor ? yyfirst : yyh->yyfloor;
}

/* A closer that lines up with nothing open may lack its opener, before the lines above it that are
 * indented further. */
static void yyguess_opener(yyguesser *yyg, int yycloser)
{
    yyhistory *yyh = &yyg->yypast;
    const int yyindent = yyh->yytokens[yycloser].yyindent;
    int yybody = -1;
    for (int yyat = yycloser - 1; yyat >= yyh->yyfloor && yyindent >= 0; yyat--) {
        const int yyown = yyh->yytokens[yyat].yyindent;
        if ((yyown >= 0 && yyown <= yyindent) || (yyh->yysteps -= yyat % 8 == 0) < 0)
            break;
        yybody = yyown >= 0 ? yyat : yybody;
    }
    for (int yysymbol = YYREPAIR_FIRST_TOKEN;
         yybody >= 0 && yysymbol < yyhost_token_count(yyh->yyhost); yysymbol++) {
        if (yyguess_role(yyg, yysymbol) == YYROLE_OPENER)
            yyguess_try(yyg, yybody, 0, yysymbol, YYCOST_LEFT_OUT, 0);
    }
}

/* A line that is out of step may come after a missing closer, which may belong before a separator;
 * or it may start with a closer too many. */
static void yyguess_by_indentation(yyguesser *yyg)
{
    yyhistory *yyh = &yyg->yypast;
    int yylast_opener = YYLINK_NONE;
    const yyseen *yylast = YYNULL;
    int yyfrom = yyguess_outermost(yyg);
    if (yyguess_role(yyg, yyh->yytokens[yyg->yyat].yysymbol) == YYROLE_CLOSER) {
        yyguess_opener(yyg, yyg->yyat);
        for (int yylink_at = yyg->yystack; yylink_at != YYLINK_NONE;
             yylink_at = yyh->yylinks[yylink_at].yybelow) {
            const int yyfirst = yyh->yylinks[yylink_at].yyfirst;
            yyfrom = yyfirst < yyfrom ? yyfirst : yyfrom;
        }
        yyfrom = yyfrom > yyh->yyfloor ? yyfrom : yyh->yyfloor;
    }
    for (int yyat = yyfrom; yyat < yyg->yyat && yyh->yysteps >= 0; yyat++) {
        const yyseen *yyt = &yyh->yytokens[yyat];
        const int yyopener = yyh->yylinks[yyt->yystack].yyopener;
        const int yycloser = yyhistory_closer(yyh, yyt->yystack);
        yyh->yysteps -= yyat % 8 == 0;
        if (yyt[1].yyfaults == yyt->yyfaults || yycloser == 0 ||
            (yyopener == yylast_opener && yylast->yyindent == yyt->yyindent &&
             yylast->yysymbol == yyt->yysymbol))
            continue;
        yylast_opener = yyopener;
        yylast = yyt;
        if (yyt->yysymbol == yycloser && yyt->yyindent > yyh->yylinks[yyopener].yymargin) {
            yyguess_deletion(yyg, yyat, 0);
            yyguess_opener(yyg, yyat);
            continue;
        }
        if (!yyguess_try(yyg, yyat, 0, yycloser, YYCOST_LEFT_OUT, 0))
            yyguess_line_end(yyg, yyat, yycloser);
        if (yyat > yyh->yyfloor && yyguess_role(yyg, yyt[-1].yysymbol) == YYROLE_SEPARATOR)
            yyguess_try(yyg, yyat - 1, 0, yycloser, YYCOST_LEFT_OUT + 1, 0);
    }
}

/* A misspelt keyword that opens a block may show only at the block's end. */
static void yyguess_far_spellings(yyguesser *yyg)
{
    yyhistory *yyh = &yyg->yypast;
    yyspelling yytext;
    for (int yyat = yyg->yyat - YYGUESS_FAR - 1; yyat >= yyh->yyfloor && yyh->yysteps >= 0;
         yyat--) {
        yyseen *yyt = &yyh->yytokens[yyat];
        yyh->yysteps -= yyat % 8 == 0;
        if (yyt->yyis_word)
            yyt->yyis_word = yyguess_read(yyg, yyat, 1, &yytext) &&
                             yyguess_respell(yyg, yyat, 1, &yytext, YYSPELLING_CLOSE);
        if (yyguess_is_keyword(yyg, yyt->yysymbol) && yyguess_is_keyword(yyg, yyt[1].yysymbol) &&
            yyguess_read(yyg, yyat, 2, &yytext))
            yyguess_respell(yyg, yyat, 2, &yytext, YYSPELLING_CLOSE);
    }
}
