/* Makes a diagnosis into the error that people and programs get. */

enum {
    YYWORDING_SIZE = 512,
    YYWORDING_NOTE_SIZE = 96,
    YYWORDING_HINTS = 2,
    YYWORDING_NOTES = YYGUESS_CHANGES + YYWORDING_HINTS,
    YYWORDING_CHOICES = 5
};

/* An error, and all that it points to but the expected tokens. */
typedef struct {
    yydiagnostic yyproblem;
    char yymessage[YYWORDING_SIZE];
    yydiagnostic_edit yyedits[YYGUESS_CHANGES];
    yydiagnostic_note yynotes[YYWORDING_NOTES];
    char yynote_texts[YYWORDING_NOTES][YYWORDING_NOTE_SIZE];
} yywording;

static yydiagnostic_place yywording_place(const yyhistory *yyh, int yyfirst, int yylast)
{
    const yyseen *yyt = &yyh->yytokens[yyfirst];
    const yydiagnostic_place yyplace = {yyt->yystart, yyh->yytokens[yylast].yyend, yyt->yyline,
                                        yyt->yycolumn};
    return yyplace;
}

/* The empty place at an offset that is not before the token. */
static yydiagnostic_place yywording_point(const yyhistory *yyh, const yyseen *yyt, size_t yyoffset)
{
    yyspot yys = {yyt->yystart, 0, yyt->yyline, yyt->yycolumn};
    yyspot_move(&yys, &yyh->yytext, yyoffset);
    const yydiagnostic_place yyplace = {yyoffset, yyoffset, yys.yyline, yys.yycolumn};
    return yyplace;
}

static int yywording_shows(const yyhistory *yyh, const yyseen *yyt)
{
    return yyt->yyend > yyt->yystart && yyt->yystart >= yyh->yytext.yystart &&
           (yyt->yysymbol <= 2 || yytext_at(&yyh->yytext, yyt->yystart) > ' ');
}

/* Quotes the text of some tokens, or names those that have none. */
static void yywording_found(yywriter *yyw, const yyhistory *yyh, int yyfirst, int yylast)
{
    const yyseen *yyt = &yyh->yytokens[yyfirst];
    if (yywording_shows(yyh, yyt)) {
        yywrite_quoted(yyw, &yyh->yytext, yyt->yystart, yyh->yytokens[yylast].yyend);
        return;
    }
    for (; yyt <= &yyh->yytokens[yylast]; yyt++) {
        const yydiagnostic_token yytoken = yydiagnosis_token(yyh->yyknown, yyt->yysymbol);
        yywrite(yyw, yyt == &yyh->yytokens[yyfirst] ? "" : " ");
        yywrite_token(yyw, &yytoken);
    }
}

/* The description of the phrase that the token would begin on this stack, or null. */
static const char *yywording_phrase(yyhistory *yyh, int yystack, int yysymbol)
{
    const yyfacts *yyknown = yyh->yyknown;
    const int yylinks = yyh->yylink_count;
    yystack = yydiagnosis_shifter(yyh, yystack, yysymbol);
    const int *yyentry =
        yyknown->yyphrases +
        (yystack == YYLINK_NONE ? 0 : yyknown->yyphrases_of[yyh->yylinks[yystack].yystate]);
    yyh->yylink_count = yylinks;
    while (*yyentry != 0 && *yyentry != yysymbol)
        yyentry += 2;
    return *yyentry != 0 ? yyknown->yynames[yyentry[1]] : YYCAST(const char *, YYNULL);
}

static void yywording_note_opener(yywording *yyout, const yyhistory *yyh, int yystack,
                                  const char *yybefore, const char *yyafter)
{
    const int yyopener = yyh->yylinks[yystack].yyopener;
    const int yyfirst = yyopener == YYLINK_NONE ? -1 : yyh->yylinks[yyopener].yyfirst;
    if (yyfirst < 0 || yyh->yytokens[yyfirst].yyline == 0 ||
        (yyh->yytext.yybytes && !yywording_shows(yyh, &yyh->yytokens[yyfirst])))
        return;
    int yyn = yyout->yyproblem.note_count;
    /* Of the openers on one line, the outermost speaks for all. */
    yyn -= yyn > 0 && yyout->yynotes[yyn - 1].place.line == yyh->yytokens[yyfirst].yyline;
    yyout->yyproblem.note_count = yyn + 1;
    yywriter yyw = yywrite_to(yyout->yynote_texts[yyn], YYWORDING_NOTE_SIZE);
    yywrite(&yyw, yybefore);
    yywording_found(&yyw, yyh, yyfirst, yyfirst);
    yywrite(&yyw, yyafter);
    yyout->yynotes[yyn].place = yywording_place(yyh, yyfirst, yyfirst);
    yyout->yynotes[yyn].message = yyout->yynote_texts[yyn];
}

/* A closer gets a line of its own after a body that has lines of its own. */
static int yywording_wants_line(const yyguesser *yyg, int yystack, const yytweak *yyc)
{
    const yyhistory *yyh = &yyg->yypast;
    const yylink *yyopener = &yyh->yylinks[yyh->yylinks[yystack].yyopener];
    const yyseen *yynext = &yyh->yytokens[yyc->yyat];
    if (yyopener->yyfirst < 0 || yyopener->yymargin < 0 || yynext->yyline == yynext[-1].yyline)
        return 0;
    const yyseen *yyt = &yyh->yytokens[yyopener->yyfirst];
    if (yyguess_is_keyword(yyg, yyc->yysymbol))
        return yyt->yyline != yynext[-1].yyline;
    return yyt[1].yyline != yyt->yyline && yyt + 1 != yynext &&
           yyh->yylinks[yystack].yymargin > yyopener->yymargin;
}

/* The line after the token's and after the comments that are still within the block. */
static size_t yywording_next_line(const yyview *yyv, size_t yyat, size_t yylimit, int yymargin)
{
    size_t yyfound = yylimit;
    for (int yyis_within = 1; yyat < yylimit;) {
        while (yyat < yylimit && !yyspot_ends_line(yyv, yyat))
            yyat++;
        if (yyat++ == yylimit)
            break;
        yyspot_indentation(yyv, &yyat, yymargin);
        yyfound = yyis_within ? yyat : yyfound;
        yyis_within = yyspot_indentation(yyv, &yyat, YYHISTORY_WIDEST) > 0 &&
                      !yytext_ends_line(yytext_at(yyv, yyat));
        if (!yyis_within && !yytext_ends_line(yytext_at(yyv, yyat)))
            break;
    }
    return yyfound < yylimit ? yyfound : yylimit;
}

/* A missing token belongs right after the one before, unless it is the start of what follows. */
static void yywording_place_insertion(yydiagnostic_edit *yye, yyguesser *yyg, int yystack,
                                      const yytweak *yyc)
{
    yyhistory *yyh = &yyg->yypast;
    const yyseen *yynext = &yyh->yytokens[yyc->yyat];
    const yyseen *yyt = yynext;
    yye->place.end = yye->place.start;
    while (yyt > yyh->yytokens && yyh->yytext.yybytes && !yywording_shows(yyh, yyt - 1))
        yyt--;
    if (yyt-- == yyh->yytokens || !yyh->yytext.yybytes)
        return;
    const int yyshifter = yydiagnosis_shifter(yyh, yystack, yyc->yysymbol);
    if (yyshifter != YYLINK_NONE && !yyguess_is_punctuation(yyg, yyc->yysymbol) &&
        yyh->yyknown->yydots[yyhistory_action(yyh, yyshifter, yyc->yysymbol)] == 1 &&
        !yyguess_is_punctuation(yyg, yynext->yysymbol) && yynext->yyindent >= 0 &&
        (yynext->yyindent <= yyh->yylinks[yystack].yymargin ||
         yyguess_is_keyword(yyg, yyc->yysymbol)) &&
        yyguess_role(yyg, yyt->yysymbol) != YYROLE_OPERATOR)
        return;
    size_t yyoffset = yyt->yyend;
    const int yycloses = yyhistory_closer(yyh, yystack) == yyc->yysymbol;
    /* As in "end)". */
    if (yycloses && yyguess_is_punctuation(yyg, yynext->yysymbol) &&
        !yyguess_is_keyword(yyg, yynext->yysymbol) && yynext->yyindent >= 0 &&
        yynext->yyindent == yyh->yylinks[yyh->yylinks[yystack].yyopener].yymargin)
        return;
    yye->own_line = yycloses && yywording_wants_line(yyg, yystack, yyc);
    if (yye->own_line)
        yyoffset = yywording_next_line(&yyh->yytext, yyoffset, yynext->yystart,
                                       yyh->yylinks[yyh->yylinks[yystack].yyopener].yymargin);
    yye->place = yywording_point(yyh, yyt, yyoffset);
}

/* Goes through the cause's changes on the stack, which tells what each closes or begins. */
static void yywording_edits(yywording *yyout, yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    const yydiagnostic_token yynone = {-1, YYNULL, ""};
    yyguess yyrun = yyd->yycause;
    int yyfaults = 0;
    yyrun.yynext = yyrun.yychanges[0].yyat < yyg->yyat ? yyrun.yychanges[0].yyat : yyg->yyat;
    yyrun.yystack = yyguess_stack_before(yyg, yyrun.yynext);
    for (int yyi = 0; yyi < yyrun.yycount; yyi++) {
        const yytweak *yyc = &yyrun.yychanges[yyi];
        yydiagnostic_edit *yye = &yyout->yyedits[yyout->yyproblem.edit_count++];
        for (; yyrun.yynext < yyc->yyat; yyrun.yynext++)
            yyrun.yystack = yyhistory_take(yyh, yyrun.yystack, yyrun.yynext, &yyfaults);
        yye->place =
            yywording_place(yyh, yyc->yyat, yyc->yyat + yyc->yyremoved - (yyc->yyremoved > 0));
        yye->token = yyc->yysymbol != 0 ? yydiagnosis_token(yyh->yyknown, yyc->yysymbol) : yynone;
        yye->removes = yyc->yyremoved != 0;
        yye->own_line = 0;
        if (yyc->yyat == yyg->yyat && yye->removes && yyg->yyextent > yye->place.end)
            yye->place.end = yyg->yyextent;
        if (yyrun.yystack == YYLINK_NONE)
            continue;
        if (yyi > 0 && yyc[-1].yyat + yyc[-1].yyremoved == yyc->yyat) { /* They make one clause. */
            if (yye->removes && yye[-1].removes)
                yye[-1].place.end = yye->place.start;
            else if (yye->removes)
                for (int yyj = yyi - 1; yyj >= 0 && yyrun.yychanges[yyj].yyat == yyc->yyat; yyj--) {
                    yyout->yyedits[yyj].place = yye->place;
                    yyout->yyedits[yyj].place.end = yye->place.start;
                    yyout->yyedits[yyj].own_line = 0;
                }
            else
                yye->place = yye[-1].removes ? yywording_point(yyh, &yyh->yytokens[yyc[-1].yyat],
                                                               yye[-1].place.end)
                                             : yye[-1].place;
        } else if (!yye->removes) {
            yywording_place_insertion(yye, yyg, yyrun.yystack, yyc);
        }
        if (yyc->yysymbol != 0 && !yye->token.text) {
            const char *yyphrase = yywording_phrase(yyh, yyrun.yystack, yyc->yysymbol);
            yye->token.name = yyphrase ? yyphrase : yye->token.name;
        }
        if (yyc->yysymbol != 0 && !yyrun.yyis_spelling &&
            yyhistory_closer(yyh, yyrun.yystack) == yyc->yysymbol)
            yywording_note_opener(yyout, yyh, yyrun.yystack, "to match this ", "");
        yyguess_change(yyg, &yyrun, yyc, &yyfaults);
    }
}

/* Words the changes that touch the one with this number, and returns the number after them. */
static int yywording_clause(yywriter *yyw, const yywording *yyout, const yydiagnosis *yyd,
                            int yyfrom)
{
    const yyhistory *yyh = &yyd->yyguessing.yypast;
    const yytweak *yychanges = yyd->yycause.yychanges;
    const int yyat = yychanges[yyfrom].yyat;
    int yyafter = yyat;
    int yyto = yyfrom;
    int yyadds = 0;
    for (; yyto < yyd->yycause.yycount && yychanges[yyto].yyat == yyafter; yyto++) {
        yyafter += yychanges[yyto].yyremoved;
        yyadds |= yychanges[yyto].yysymbol != 0;
    }
    if (yyafter > yyat &&
        (!yyadds || yyd->yycause.yyis_spelling || yyh->yytokens[yyat].yysymbol == 2)) {
        yywrite(yyw, "unexpected ");
        if (yywording_shows(yyh, &yyh->yytokens[yyat]))
            yywrite_quoted(yyw, &yyh->yytext, yyh->yytokens[yyat].yystart,
                           yyout->yyedits[yyto - 1].place.end);
        else
            yywording_found(yyw, yyh, yyat, yyafter - 1);
        if (yyd->yycause.yyis_spelling) {
            yywrite(yyw, "; did you mean ");
            yywrite_token(yyw, &yyout->yyedits[yyfrom].token);
            yywrite(yyw, "?");
        }
        return yyto;
    }
    yywrite(yyw, "expected");
    for (int yyi = yyfrom; yyi < yyto; yyi++) {
        if (yychanges[yyi].yysymbol != 0) {
            yywrite(yyw, " ");
            yywrite_token(yyw, &yyout->yyedits[yyi].token);
        }
    }
    yywrite(yyw, yyafter > yyat ? " instead of " : " before ");
    yywording_found(yyw, yyh, yyat, yyafter > yyat ? yyafter - 1 : yyat);
    return yyto;
}

/* Lists what was expected, if that is little enough. Tokens of one phrase count once. */
static void yywording_choices(yywriter *yyw, yyguesser *yyg)
{
    yyhistory *yyh = &yyg->yypast;
    yydiagnostic_token yychoices[YYWORDING_CHOICES];
    int yycount = 0;
    for (int yyi = 0; yyi < yyg->yyexpected_count; yyi++) {
        yydiagnostic_token yytoken = yyg->yyexpected[yyi];
        const char *yyphrase =
            yywording_phrase(yyh, yyh->yytokens[yyg->yyat].yystack, yytoken.kind);
        int yyat = 0;
        yytoken.name = yyphrase ? yyphrase : yytoken.name;
        while (yyat < yycount && yychoices[yyat].name != yytoken.name)
            yyat++;
        if (yyat == YYWORDING_CHOICES)
            return;
        yychoices[yyat] = yytoken;
        yycount += yyat == yycount;
    }
    for (int yyi = 0; yyi < yycount; yyi++) {
        yywrite(yyw, yyi == 0 ? "; expected " : yyi + 1 < yycount ? ", " : " or ");
        yywrite_token(yyw, &yychoices[yyi]);
    }
}

/* Whether the symbols from `yyfirst` to `yyend` are the top of the stack, perhaps after the
 * reductions that some expected token would cause. */
static int yywording_has_seen(yyguesser *yyg, const int *yyfirst, const int *yyend)
{
    yyhistory *yyh = &yyg->yypast;
    const int yylinks = yyh->yylink_count;
    const int *yyat = yyend;
    for (int yyi = 0; yyi < yyg->yyexpected_count && yyat != yyfirst; yyi++) {
        int yystack = yyh->yytokens[yyg->yyat].yystack;
        while (yystack != YYLINK_NONE && --yyh->yysteps >= 0) {
            const yylink *yyl = &yyh->yylinks[yystack];
            for (yyat = yyend; yyat != yyfirst && yyl->yybelow != YYLINK_NONE &&
                               yyh->yyknown->yysymbols[yyl->yystate] == yyat[-1];
                 yyat--)
                yyl = &yyh->yylinks[yyl->yybelow];
            const int yyaction = yyhistory_action(yyh, yystack, yyg->yyexpected[yyi].kind);
            if (yyat == yyfirst || yyaction >= 0)
                break;
            yystack = yyhistory_reduce(yyh, yystack, -yyaction, -1, yylinks);
        }
        yyh->yylink_count = yylinks;
    }
    return yyat == yyfirst;
}

static void yywording_hints(yywording *yyout, yyguesser *yyg)
{
    const yyhistory *yyh = &yyg->yypast;
    const int *yyat = yyh->yyknown->yyhints;
    int yyleft = YYWORDING_HINTS;
    for (const char *const *yytext = yyh->yyknown->yyhint_texts; *yytext && yyleft > 0; yytext++) {
        const int *const yyfirst = yyat;
        while (*yyat >= 0)
            yyat++;
        const int *const yydot = yyat++;
        int yyfits = 1;
        for (int yyi = yyg->yyat; *yyat++ >= 0; yyi++)
            yyfits &= yyi < yyh->yycount && yyh->yytokens[yyi].yysymbol == yyat[-1];
        if (yyfits && yywording_has_seen(yyg, yyfirst, yydot)) {
            const yydiagnostic_note yynote = {yyout->yyproblem.found_place, *yytext};
            yyout->yynotes[yyout->yyproblem.note_count++] = yynote;
            yyleft--;
        }
    }
}

/* An error with a message and a place, and nothing else. */
static yydiagnostic yywording_plain(const yyview *yyv, yydiagnostic_place yyplace,
                                    const char *yymessage)
{
    const yydiagnostic yyproblem = {
        yyplace, yymessage, yyplace, {-1, YYNULL, ""}, YYNULL,       YYNULL,    YYNULL,
        0,       0,         0,       yyv->yybytes,     yyv->yystart, yyv->yyend};
    return yyproblem;
}

/* Whether the last change only gives back a line end that the text has. */
static int yywording_ends_in_line_end(const yydiagnosis *yyd)
{
    const yyguesser *yyg = &yyd->yyguessing;
    if (yyd->yycause.yycount < 2 || !yyg->yypast.yytext.yybytes)
        return 0;
    const yytweak *yyc = &yyd->yycause.yychanges[yyd->yycause.yycount - 1];
    const char *yytext = yyg->yypast.yyknown->yytexts[yyc->yysymbol];
    return yyc->yyremoved == 0 && yyguess_role(yyg, yyc->yysymbol) == YYROLE_SEPARATOR &&
           (!yytext || *yytext == '\n') && yyg->yypast.yytokens[yyc->yyat].yyindent >= 0;
}

/* Call this before the plan is made, which changes the history. */
static const yydiagnostic *yywording_make(yywording *yyout, yydiagnosis *yyd)
{
    yyguesser *yyg = &yyd->yyguessing;
    yyhistory *yyh = &yyg->yypast;
    const int yyfound = yyh->yytokens[yyg->yyat].yysymbol;
    yydiagnostic *yyproblem = &yyout->yyproblem;
    yywriter yyw = yywrite_to(yyout->yymessage, sizeof yyout->yymessage);
    yyhistory_allow(yyh);
    *yyproblem =
        yywording_plain(&yyh->yytext, yywording_place(yyh, yyg->yyat, yyg->yyat), yyout->yymessage);
    yyproblem->found = yydiagnosis_token(yyh->yyknown, yyfound);
    yyproblem->expected = yyg->yyexpected;
    yyproblem->expected_count = yyg->yyexpected_count;
    yyproblem->edits = yyout->yyedits;
    yyproblem->notes = yyout->yynotes;
    if (yyd->yycause.yycount > 0) {
        const int yyunsaid = yywording_ends_in_line_end(yyd);
        yyd->yycause.yycount -= yyunsaid;
        yywording_edits(yyout, yyd);
        yyformat_group(yyout->yyedits, yyout->yyedits + yyproblem->edit_count, &yyproblem->place);
        for (int yyi = 0; yyi < yyd->yycause.yycount;) {
            yywrite(&yyw, yyi > 0 ? ", and " : "");
            yyi = yywording_clause(&yyw, yyout, yyd, yyi);
        }
        yyd->yycause.yycount += yyunsaid;
        /* Among many tokens, the one that a stray character stands for is anyone's guess. */
        if (yyfound == 2 && yyg->yyexpected_count > YYWORDING_CHOICES &&
            yyd->yycause.yycount == 1 && !yyd->yycause.yyis_spelling && yyout->yyedits->removes &&
            yyout->yyedits->token.kind >= 0)
            yyproblem->edit_count = yyproblem->note_count = 0;
    } else {
        yywrite(&yyw, "unexpected ");
        yywording_found(&yyw, yyh, yyg->yyat, yyg->yyat);
        yywording_choices(&yyw, yyg);
        if (yyfound == 0)
            yywording_note_opener(yyout, yyh, yyg->yystack, "this ", " is still open");
    }
    if (!yyd->yycause.yyis_spelling || yyd->yycause.yycount == 0 ||
        yyd->yycause.yychanges[0].yyat + yyd->yycause.yychanges[0].yyremoved > yyg->yyat)
        yywording_hints(yyout, yyg);
    return yyproblem;
}
