/* Guesses at the mistake behind an error. Each is a change to the tokens, at the error or before
 * it, whose cost says how unlikely people are to make that mistake. Lines whose indentation goes
 * against a guess's nesting add to its cost. Only guesses that get past the error are kept. */

enum {
    YYCOST_STRAY = 3,
    YYCOST_DOUBLED = 3,
    YYCOST_REQUIRED = 3, /* A keyword that its block must have. */
    YYCOST_LEFT_OUT = 4, /* A separator or a closer. */
    YYCOST_EXTRA_PUNCTUATION = 5,
    YYCOST_OPERAND = 6,
    YYCOST_OTHER = 7,
    YYCOST_EXTRA = 8,
    YYCOST_CONFUSED = 8, /* One closer, separator or keyword for another. */
    YYCOST_OPERATOR = 10,
    YYCOST_OPENER = 11,
    YYCOST_REPLACED = 13,
    YYCOST_EARLIER = 1,
    YYCOST_FAULT = 3,
    YYCOST_KNOWN_NAME = 5
};

/* How many tokens before the error any change is tried, and a change of punctuation. */
enum { YYGUESS_NEAR = 2, YYGUESS_FAR = 30, YYGUESS_CHANGES = YYREPAIR_EDITS };

/* Puts a token, unless it is 0, in place of some. */
typedef struct {
    int yyat;
    int yyremoved;
    int yysymbol;
} yytweak;

typedef struct {
    yytweak yychanges[YYGUESS_CHANGES];
    int yycount;
    int yyis_spelling;
    int yycost;
    int yydepth; /* Of the stack just after the first change. */
    int yystack;
    int yynext;      /* The token that the stack is to take. */
    int yyis_direct; /* The parser can make the changes as it stands. */
    int yytwin;      /* Otherwise such a guess with the same future, or -1. */
} yyguess;

typedef struct {
    yyhistory yypast;
    int yyat;    /* The token at which the error shows. */
    int yystack; /* Before it, as the parser has it. */
    int yyreads_ahead;
    yydiagnostic_token *yyexpected; /* With room for all tokens. */
    int yyexpected_count;
    yyguess *yyguesses;
    int yycount, yyroom;
    int yyleast_far; /* The cost of the best guess that a far change has given. */
    size_t yyextent; /* Without read-ahead: where the wrong text ends, if past the token. */
} yyguesser;

static int yyguess_role(const yyguesser *yyg, int yysymbol)
{
    return yyhost_role(yyg->yypast.yyhost, yysymbol);
}

static int yyguess_is_punctuation(const yyguesser *yyg, int yysymbol)
{
    const int yyrole = yyguess_role(yyg, yysymbol);
    return yyrole == YYROLE_SEPARATOR || yyrole == YYROLE_CLOSER;
}

static int yyguess_is_keyword(const yyguesser *yyg, int yysymbol)
{
    const char *yytext = yyg->yypast.yyknown->yytexts[yysymbol];
    return yytext && yytext_is_letter(*yytext);
}

static int yyguess_stack_before(const yyguesser *yyg, int yyat)
{
    return yyg->yypast.yytokens[yyat].yystack;
}

/* Makes a change, on the stack that is before its place. Tells whether its token fits. */
static int yyguess_change(yyguesser *yyg, yyguess *yyone, const yytweak *yyc, int *yyfaults)
{
    yyhistory *yyh = &yyg->yypast;
    yyone->yynext = yyc->yyat + yyc->yyremoved;
    if (yyc->yysymbol != 0)
        yyone->yystack = yyhistory_feed(yyh, yyone->yystack, yyc->yysymbol,
                                        yyc->yyremoved ? yyh->yytokens[yyc->yyat].yyindent : -1,
                                        yyc->yyat, yyfaults);
    return yyone->yystack != YYLINK_NONE;
}

/* The wrong token may have caused reductions that the right one would not. */
static int yyguess_is_direct(yyguesser *yyg, const yytweak *yyc)
{
    yyhistory *yyh = &yyg->yypast;
    const int yyright = yyguess_stack_before(yyg, yyg->yyat);
    const int yylinks = yyh->yylink_count;
    if (yyc->yyat < yyg->yyat || yyright == yyg->yystack)
        return yyc->yyat == yyg->yyat;
    const int yysymbol = yyc->yysymbol != 0 ? yyc->yysymbol : yyh->yytokens[yyc->yyat + 1].yysymbol;
    const int yyone = yyhistory_face(yyh, yyright, yysymbol, -1);
    const int yyother = yyhistory_face(yyh, yyg->yystack, yysymbol, -1);
    const int yyis_same =
        yyone != YYLINK_NONE && yyother != YYLINK_NONE && yyhistory_same(yyh, yyone, yyother);
    yyh->yylink_count = yylinks;
    return yyis_same;
}

/* Keeps a guess that has come up to the error, if it can get past. */
static int yyguess_enter(yyguesser *yyg, yyguess yyone)
{
    yyhistory *yyh = &yyg->yypast;
    int yyfaults = 0;
    if (yyone.yynext == yyg->yyat)
        yyone.yystack = yyhistory_take(yyh, yyone.yystack, yyone.yynext++, &yyfaults);
    if (yyone.yystack == YYLINK_NONE)
        return 0;
    if (yyg->yycount == yyg->yyroom)
        yyg->yyguesses = YYCAST(
            yyguess *, yygrow_array(yyh->yyhost, yyg->yyguesses, &yyg->yyroom, sizeof(yyguess)));
    yyh->yyis_broken |= yyg->yycount == yyg->yyroom;
    if (yyh->yyis_broken)
        return 0;
    yyone.yycost += YYCOST_FAULT * yyfaults;
    yyone.yyis_direct = yyguess_is_direct(yyg, yyone.yychanges);
    yyone.yytwin = yyone.yyis_direct ? yyg->yycount : -1;
    yyg->yyguesses[yyg->yycount++] = yyone;
    return 1;
}

/* Adds an insertion at the error to a guess. Tells whether it fits. */
static int yyguess_extend(yyguesser *yyg, yyguess *yyone, int yysymbol)
{
    const yytweak yyc = {yyg->yyat, 0, yysymbol};
    int yyfaults = 0;
    if (yysymbol == 0 || yyone->yycount == YYGUESS_CHANGES ||
        !yyguess_change(yyg, yyone, &yyc, &yyfaults))
        return 0;
    yyone->yychanges[yyone->yycount++] = yyc;
    yyone->yycost += YYCOST_LEFT_OUT * yyhost_insert_cost(yyg->yypast.yyhost, yysymbol);
    return 1;
}

/* One missing closer makes another likely, so a run of them is one guess. At the end of a line the
 * separator may be missing too, as it is where a lexer drops line ends within brackets. */
static int yyguess_close_more(yyguesser *yyg, yyguess yyone)
{
    const yyhistory *yyh = &yyg->yypast;
    const int yyends_line =
        yyh->yytokens[yyg->yyat].yyindent >= 0 && yyone.yychanges[0].yyat == yyg->yyat;
    int yykept = 0;
    for (;;) {
        for (int yysymbol = YYREPAIR_FIRST_TOKEN;
             yyends_line && yysymbol < yyhost_token_count(yyh->yyhost); yysymbol++) {
            if (yyguess_role(yyg, yysymbol) != YYROLE_SEPARATOR)
                continue;
            yyguess yyended = yyone;
            yykept |= yyguess_extend(yyg, &yyended, yysymbol) && yyguess_enter(yyg, yyended);
        }
        if (!yyguess_extend(yyg, &yyone, yyhistory_closer(yyh, yyone.yystack)))
            return yykept;
        yykept |= yyguess_enter(yyg, yyone);
    }
}

/* Follows changes at one place through the tokens up to the error. Tells whether they gave a guess.
 */
static int yyguess_follow(yyguesser *yyg, yyguess yyone)
{
    yyhistory *yyh = &yyg->yypast;
    const yytweak yyfirst = yyone.yychanges[0];
    const int yylinks = yyh->yylink_count;
    const int yyis_far = yyg->yyat - yyfirst.yyat > YYGUESS_FAR;
    int yyfaults = yyh->yytokens[yyfirst.yyat].yyfaults - yyh->yytokens[yyg->yyat].yyfaults;
    int yykept = 1;
    yyone.yystack = yyguess_stack_before(yyg, yyfirst.yyat);
    for (int yyi = 0; yyi < yyone.yycount && yykept; yyi++)
        yykept = yyguess_change(yyg, &yyone, &yyone.yychanges[yyi], &yyfaults);
    yyone.yydepth = yykept ? yyh->yylinks[yyone.yystack].yydepth : 0;
    for (; yykept && yyone.yynext < yyg->yyat; yyone.yynext++) {
        yyone.yystack = yyhistory_take(yyh, yyone.yystack, yyone.yynext, &yyfaults);
        yykept = yyone.yystack != YYLINK_NONE &&
                 !(yyis_far && YYCOST_FAULT * yyfaults > yyg->yyleast_far);
    }
    yyone.yycost += YYCOST_FAULT * yyfaults;
    if (yyfirst.yysymbol != 0 && !yyone.yyis_spelling)
        yyone.yycost += YYCOST_LEFT_OUT * (yyhost_insert_cost(yyh->yyhost, yyfirst.yysymbol) - 1);
    if (yykept) {
        yykept = yyguess_enter(yyg, yyone);
        if (yykept && yyis_far && yyone.yycost + YYCOST_REPLACED < yyg->yyleast_far)
            yyg->yyleast_far = yyone.yycost + YYCOST_REPLACED;
        if (yyone.yycount == 1 && yyfirst.yyremoved == 0 &&
            yyguess_role(yyg, yyfirst.yysymbol) == YYROLE_CLOSER)
            yykept |= yyguess_close_more(yyg, yyone);
    }
    if (!yykept)
        yyh->yylink_count = yylinks;
    return yykept;
}

static int yyguess_try(yyguesser *yyg, int yyat, int yyremoved, int yysymbol, int yycost,
                       int yyis_spelling)
{
    const yyguess yyone = {{{yyat, yyremoved, yysymbol}}, 1, yyis_spelling, yycost, 0, 0, 0, 0, -1};
    return yyguess_follow(yyg, yyone);
}

/* A lexer that counts brackets has dropped the line end after a missing closer. */
static void yyguess_line_end(yyguesser *yyg, int yyat, int yycloser)
{
    for (int yysymbol = YYREPAIR_FIRST_TOKEN; yysymbol < yyhost_token_count(yyg->yypast.yyhost);
         yysymbol++) {
        const char *yytext = yyg->yypast.yyknown->yytexts[yysymbol];
        const yyguess yyone = {
            {{yyat, 0, yycloser}, {yyat, 0, yysymbol}}, 2, 0, YYCOST_LEFT_OUT, 0, 0, 0, 0, -1};
        if (yyguess_role(yyg, yysymbol) == YYROLE_SEPARATOR && (!yytext || *yytext == '\n'))
            yyguess_follow(yyg, yyone);
    }
}

/* What it costs that the token was left out, where it leads to this state. */
static int yyguess_insertion_cost(const yyguesser *yyg, int yyat, int yysymbol, int yystate)
{
    const yyhistory *yyh = &yyg->yypast;
    const char *yytext = yyh->yyknown->yytexts[yysymbol];
    const int yyrole = yyguess_role(yyg, yysymbol);
    const int yyindent = yyh->yytokens[yyat].yyindent;
    if (yyrole == YYROLE_SEPARATOR && yyindent < 0 && yyh->yytext.yybytes &&
        (!yytext || *yytext == '\n'))
        return YYCOST_OTHER;
    /* Only a comma is usual within a line, or before one that goes on with it. */
    if (yyrole == YYROLE_SEPARATOR)
        return YYCOST_LEFT_OUT +
               (yytext && *yytext != ',' &&
                (yyindent < 0 ||
                 yyindent > yyh->yylinks[yyguess_stack_before(yyg, yyat)].yymargin));
    if (yyrole == YYROLE_CLOSER)
        return YYCOST_LEFT_OUT;
    if (yyrole == YYROLE_OPERATOR)
        return YYCOST_OPERATOR;
    if (yyh->yyknown->yydots[yystate] > 1 && yyguess_is_keyword(yyg, yysymbol))
        return yyh->yyknown->yypairs[yystate] != YYPAIR_NONE ? YYCOST_REQUIRED
                                                             : YYCOST_LEFT_OUT + 1;
    return yyrole == YYROLE_OPENER ? YYCOST_OPENER : !yytext ? YYCOST_OPERAND : YYCOST_OTHER;
}

static int yyguess_replacement_cost(const yyguesser *yyg, int yyfound, int yysymbol,
                                    int yyinsertion)
{
    const int yyis_alike = yyguess_is_punctuation(yyg, yyfound)
                               ? yyguess_role(yyg, yyfound) == yyguess_role(yyg, yysymbol)
                               : yyguess_is_keyword(yyg, yyfound) &&
                                     yyinsertion <= YYCOST_LEFT_OUT + 1 &&
                                     yyguess_is_keyword(yyg, yysymbol);
    return yyis_alike ? YYCOST_CONFUSED : YYCOST_REPLACED + yyinsertion - YYCOST_LEFT_OUT;
}

static void yyguess_deletion(yyguesser *yyg, int yyat, int yyextra)
{
    const yyseen *yyt = &yyg->yypast.yytokens[yyat];
    const int yyis_doubled = yyat > 0 && yyt[-1].yysymbol == yyt->yysymbol &&
                             yyg->yypast.yyknown->yytexts[yyt->yysymbol];
    const int yycost =
        yyt->yysymbol <= 2 ? YYCOST_STRAY
        : yyis_doubled
            ? (yyguess_is_keyword(yyg, yyt->yysymbol) ? YYCOST_EXTRA_PUNCTUATION : YYCOST_DOUBLED)
        : yyguess_is_punctuation(yyg, yyt->yysymbol) ? YYCOST_EXTRA_PUNCTUATION
                                                     : YYCOST_EXTRA;
    if (yyt->yysymbol != 0)
        yyguess_try(yyg, yyat, 1, 0, yycost + yyextra, 0);
}

/* The state that a token would be shifted to at a place, or 0. */
static int yyguess_target(yyguesser *yyg, int yyat, int yysymbol)
{
    yyhistory *yyh = &yyg->yypast;
    const int yylinks = yyh->yylink_count;
    const int yystack = yyhistory_face(yyh, yyguess_stack_before(yyg, yyat), yysymbol, yyat);
    const int yystate = yyhistory_target(yyh, yystack, yysymbol);
    yyh->yylink_count = yylinks;
    return yystate;
}

/* Tries to put a token before the one at a place, and perhaps in its stead. */
static void yyguess_token(yyguesser *yyg, int yyat, int yysymbol, int yyreplaces, int yyextra)
{
    const yyhistory *yyh = &yyg->yypast;
    const int yyfound = yyh->yytokens[yyat].yysymbol;
    const int yystate = yyguess_target(yyg, yyat, yysymbol);
    if (yystate == 0)
        return;
    const int yycost = yyguess_insertion_cost(yyg, yyat, yysymbol, yystate);
    const int yyindent = yyh->yytokens[yyat].yyindent;
    /* A line that went on with the one before would be indented further. */
    if (yyextra > 0 && yyguess_role(yyg, yysymbol) == YYROLE_SEPARATOR && yyindent >= 0 &&
        yyindent <= yyh->yylinks[yyguess_stack_before(yyg, yyat)].yymargin)
        yyextra = -1;
    yyguess_try(yyg, yyat, 0, yysymbol, yycost + yyextra, 0);
    if (yyreplaces && yyfound != 0 && yyfound != yysymbol)
        yyguess_try(yyg, yyat, 1, yysymbol,
                    yyguess_replacement_cost(yyg, yyfound, yysymbol, yycost) + yyextra, 0);
}
