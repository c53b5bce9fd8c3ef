/* The recent tokens, and the parse of them again from the tables. It gives the stack before each
 * token, which the parser itself has long since changed, and on it the brackets and blocks that
 * are open. All stacks are lists that share their links. */

/* Stacks are the numbers of links. */
enum { YYLINK_NONE = -1, YYHISTORY_WIDEST = 1 << 14 };

typedef struct {
    size_t yystart, yyend;
    unsigned yyline, yycolumn;
    int yysymbol;
    int yyindent;  /* Of its line, if it is the first there; else -1. */
    int yyis_word; /* Cleared once it is known to be like no keyword. */
    /* Once the history has been parsed this far: the stack before the token, and how many tokens
     * before it were indented against the nesting. */
    int yystack;
    int yyfaults;
} yyseen;

typedef struct {
    int yystate;
    int yybelow;
    int yydepth;
    int yyfirst;  /* Its first token, or -1 if that is forgotten. */
    int yyopener; /* The link of the innermost bracket or block that is open. */
    int yymargin; /* The indentation of its statement's line, or -1. */
} yylink;

typedef struct {
    yyrepair_host *yyhost;
    const yyfacts *yyknown;
    yyview yytext;
    yyspot yyreached;  /* The start of the last token. */
    size_t yylast_end; /* Of the last that is more than layout. */
    long yysteps;      /* Negative when they have run out. */
    int yyis_broken;   /* Memory has. */
    int yyretracted;   /* The symbol that the parser failed at, if another has taken its place. */

    yyseen *yytokens;
    int yycount, yyroom;
    int yyfloor;  /* The first token whose stack is known. */
    int yyparsed; /* And the last. A token's room is kept for it beyond `yycount`. */
    yylink *yylinks;
    int yylink_count, yylink_room;
} yyhistory;

static int yyhistory_make_room(yyhistory *yyh, int yymore)
{
    while (yyh->yycount + yymore >= yyh->yyroom && !yyh->yyis_broken) {
        const int yyroom = yyh->yyroom;
        yyh->yytokens = YYCAST(
            yyseen *, yygrow_array(yyh->yyhost, yyh->yytokens, &yyh->yyroom, sizeof(yyseen)));
        yyh->yyis_broken = yyh->yyroom == yyroom;
    }
    return !yyh->yyis_broken;
}

static int yyhistory_keep(yyhistory *yyh, const yylink *yyl)
{
    if (yyh->yylink_count == yyh->yylink_room)
        yyh->yylinks = YYCAST(
            yylink *, yygrow_array(yyh->yyhost, yyh->yylinks, &yyh->yylink_room, sizeof(yylink)));
    yyh->yyis_broken |= yyh->yylink_count == yyh->yylink_room;
    if (yyh->yyis_broken)
        return YYLINK_NONE;
    yyh->yylinks[yyh->yylink_count] = *yyl;
    return yyh->yylink_count++;
}

/* The closer that the stack waits for, or 0. */
static int yyhistory_closer(const yyhistory *yyh, int yystack)
{
    const int yyopener = yyh->yylinks[yystack].yyopener;
    return yyopener == YYLINK_NONE ? 0 : yyh->yyknown->yypairs[yyh->yylinks[yyopener].yystate];
}

/* A closer brings back its opener's margin, so that a line which only ends a condition does not
 * count for the block after it. Of several keywords that call for one closer, the first opens. */
static int yyhistory_push(yyhistory *yyh, int yybelow, int yystate, int yyfirst, int yymargin)
{
    const int yypair = yyh->yyknown->yypairs[yystate];
    yylink yyl = {yystate, yybelow, 1, yyfirst, YYLINK_NONE, yymargin};
    if (yybelow != YYLINK_NONE) {
        yyl.yydepth = yyh->yylinks[yybelow].yydepth + 1;
        yyl.yyopener = yyh->yylinks[yybelow].yyopener;
    }
    if (yypair != YYPAIR_NONE && yyl.yyopener != YYLINK_NONE) {
        const yylink *yyopener = &yyh->yylinks[yyl.yyopener];
        const int yycloser = yyh->yyknown->yypairs[yyopener->yystate];
        if (yypair == YYPAIR_CLOSED && yycloser == yyh->yyknown->yysymbols[yystate]) {
            yyl.yymargin = yyopener->yymargin >= 0 ? yyopener->yymargin : yymargin;
            yyl.yyopener = yyh->yylinks[yyopener->yybelow].yyopener;
        }
        if (yypair == yycloser && yyl.yydepth - yyopener->yydepth < yyh->yyknown->yydots[yystate])
            return yyhistory_keep(yyh, &yyl);
    }
    if (yypair > 0)
        yyl.yyopener = yyh->yylink_count;
    return yyhistory_keep(yyh, &yyl);
}

/* Links from `yyspare` on are this stack's alone, and are used again when they are popped. */
static int yyhistory_reduce(yyhistory *yyh, int yystack, int yyrule, int yynext, int yyspare)
{
    const int yymargin = yyh->yylinks[yystack].yymargin;
    int yyfirst = yynext;
    for (int yyi = yyhost_rule_length(yyh->yyhost, yyrule); yyi > 0; yyi--) {
        yyfirst = yyh->yylinks[yystack].yyfirst;
        yystack = yyh->yylinks[yystack].yybelow;
        if (yystack == YYLINK_NONE)
            return yystack;
    }
    yyh->yylink_count = yystack >= yyspare ? yystack + 1 : yyspare;
    return yyhistory_push(yyh, yystack,
                          yyhost_goto(yyh->yyhost, yyh->yylinks[yystack].yystate, yyrule), yyfirst,
                          yymargin);
}

static int yyhistory_action(const yyhistory *yyh, int yystack, int yysymbol)
{
    return yyhost_action(yyh->yyhost, yyh->yylinks[yystack].yystate, yysymbol);
}

/* The state that a token is shifted to, or 0. A keyword that falls back to a name is not. */
static int yyhistory_target(const yyhistory *yyh, int yystack, int yysymbol)
{
    const int yystate = yystack == YYLINK_NONE ? 0 : yyhistory_action(yyh, yystack, yysymbol);
    return yystate > 0 && yyh->yyknown->yysymbols[yystate] == yysymbol ? yystate : 0;
}

/* The stack after the reductions that a token causes. */
static int yyhistory_face(yyhistory *yyh, int yystack, int yysymbol, int yyindex)
{
    const int yyspare = yyh->yylink_count;
    while (yystack != YYLINK_NONE && --yyh->yysteps >= 0) {
        const int yyaction = yyhistory_action(yyh, yystack, yysymbol);
        if (yyaction >= 0)
            return yystack;
        yystack = yyhistory_reduce(yyh, yystack, -yyaction, yyindex, yyspare);
    }
    return YYLINK_NONE;
}

/* Whether a token that starts a line is out of step with the block or bracket that it is in. Only
 * one that goes on with the block itself, as "else" and "end" do, or a sign within a rule, may line
 * up with the opener. */
static int yyhistory_is_fault(const yyhistory *yyh, int yystack, int yystate, int yyindent,
                              int yyindex)
{
    const int yyopener = yyh->yylinks[yystack].yyopener;
    const int yymargin = yyopener == YYLINK_NONE ? -1 : yyh->yylinks[yyopener].yymargin;
    if (yyindent < 0 || yymargin < 0)
        return 0;
    const int yypair = yyh->yyknown->yypairs[yystate];
    const char *yytext = yyh->yyknown->yytexts[yyh->yyknown->yysymbols[yystate]];
    if (yypair == YYPAIR_CLOSED || yyindent != yymargin)
        return yypair == YYPAIR_CLOSED ? yyindent != yymargin : yyindent < yymargin;
    if (yypair == YYPAIR_MIDDLE)
        return 0;
    /* A block whose first line is not indented is in a style that tells nothing. */
    const int yyinner = yyh->yylinks[yyopener].yyfirst + 1;
    if (yyinner > 0 && yyinner <= yyindex && yyh->yytokens[yyinner].yyindent == yymargin)
        return yyinner == yyindex && !(yytext && yytext_is_letter(*yytext));
    return yyh->yyknown->yydots[yystate] == 1 ||
           (yypair == YYPAIR_NONE && (!yytext || yytext_is_letter(*yytext)));
}

/* The stack after a token and the reductions that need no other, or YYLINK_NONE if it does not
 * fit. The end of input must be accepted. */
static int yyhistory_feed(yyhistory *yyh, int yystack, int yysymbol, int yyindent, int yyindex,
                          int *yyfaults)
{
    const int yyspare = yyh->yylink_count;
    int yystate = 0;
    do {
        yystack = yysymbol == 1 ? YYLINK_NONE : yyhistory_face(yyh, yystack, yysymbol, yyindex);
        yystate = yystack == YYLINK_NONE ? 0 : yyhistory_action(yyh, yystack, yysymbol);
        if (yystate == 0) {
            yyh->yylink_count = yyspare;
            return YYLINK_NONE;
        }
        *yyfaults += yyhistory_is_fault(yyh, yystack, yystate, yyindent, yyindex);
        yystack = yyhistory_push(yyh, yystack, yystate, yyindex,
                                 yyindent >= 0 ? yyindent : yyh->yylinks[yystack].yymargin);
    } while (yysymbol == 0 && yystack != YYLINK_NONE && yystate != yyhost_final_state(yyh->yyhost));
    while (yystack != YYLINK_NONE && yysymbol != 0 && --yyh->yysteps >= 0) {
        const int yyrule = yyhost_only_rule(yyh->yyhost, yyh->yylinks[yystack].yystate);
        if (yyrule == 0)
            break;
        yystack = yyhistory_reduce(yyh, yystack, yyrule, yyindex + 1, yyspare);
    }
    return yyh->yysteps >= 0 ? yystack : YYLINK_NONE;
}

static int yyhistory_take(yyhistory *yyh, int yystack, int yyindex, int *yyfaults)
{
    const yyseen *yyt = &yyh->yytokens[yyindex];
    return yyhistory_feed(yyh, yystack, yyt->yysymbol, yyt->yyindent, yyindex, yyfaults);
}

/* Steps for a task that is bound to end, unless the grammar loops. */
static void yyhistory_allow(yyhistory *yyh)
{
    yyh->yysteps = 1L << 22;
}

/* Tells whether the parse gets to the token. */
static int yyhistory_parse_to(yyhistory *yyh, int yyindex)
{
    for (; yyh->yyparsed < yyindex; yyh->yyparsed++) {
        yyseen *yyt = &yyh->yytokens[yyh->yyparsed];
        yyt[1].yyfaults = yyt->yyfaults;
        yyhistory_allow(yyh);
        yyt[1].yystack = yyhistory_take(yyh, yyt->yystack, yyh->yyparsed, &yyt[1].yyfaults);
        if (yyt[1].yystack == YYLINK_NONE)
            return 0;
    }
    yyhistory_allow(yyh);
    return yyindex >= yyh->yyfloor && yyh->yytokens[yyindex].yystack != YYLINK_NONE;
}

/* The highest link of the stack that has, with all below it, the states of the parser's own. */
static int yyhistory_common(const yyhistory *yyh, int yystack, const yyslot *yyslots, long yydepth)
{
    int yycommon = yystack;
    for (; yystack != YYLINK_NONE; yystack = yyh->yylinks[yystack].yybelow) {
        const yylink *yyl = &yyh->yylinks[yystack];
        if (yyl->yydepth > yydepth || yyl->yystate != YYSTATE_OF(yyslots[yyl->yydepth - 1]))
            yycommon = yyl->yybelow;
    }
    return yycommon;
}

static int yyhistory_same(yyhistory *yyh, int yyone, int yyother)
{
    if (yyh->yylinks[yyone].yydepth != yyh->yylinks[yyother].yydepth)
        return 0;
    for (; yyone != yyother; yyh->yysteps--) {
        if (yyh->yylinks[yyone].yystate != yyh->yylinks[yyother].yystate)
            return 0;
        yyone = yyh->yylinks[yyone].yybelow;
        yyother = yyh->yylinks[yyother].yybelow;
    }
    return 1;
}

/* Goes on from the parser's own stack before a token, where actions or recovery have led it off
 * the path of the tables. What the two stacks have in common keeps its places. */
static void yyhistory_restart(yyhistory *yyh, int yyindex, const yyslot *yyslots, long yydepth)
{
    if (yyh->yyis_broken)
        return;
    yyhistory_parse_to(yyh, yyindex);
    const int yylast = yyh->yyparsed < yyindex || yyindex < yyh->yyfloor ? yyh->yyparsed : yyindex;
    int yystack = yyhistory_common(yyh, yyh->yytokens[yylast].yystack, yyslots, yydepth);
    for (long yyi = yystack == YYLINK_NONE ? 0 : yyh->yylinks[yystack].yydepth;
         yyi < yydepth && !yyh->yyis_broken; yyi++)
        yystack = yyhistory_push(yyh, yystack, YYSTATE_OF(yyslots[yyi]), -1, -1);
    yyh->yyfloor = yyh->yyparsed = yyindex;
    yyh->yytokens[yyindex].yystack = yystack;
    yyh->yytokens[yyindex].yyfaults = 0;
}

/* Keeps the tokens from this one on, and only the links of its stack. */
static void yyhistory_forget(yyhistory *yyh, int yyindex)
{
    int yyabove = YYLINK_NONE;
    int yystack = yyh->yytokens[yyindex].yystack;
    while (yystack != YYLINK_NONE) { /* Turns the list round. */
        const int yybelow = yyh->yylinks[yystack].yybelow;
        yyh->yylinks[yystack].yybelow = yyabove;
        yyabove = yystack;
        yystack = yybelow;
    }
    for (yyh->yylink_count = 0; yyabove != YYLINK_NONE;) {
        const yylink yyl = yyh->yylinks[yyabove];
        yystack = yyhistory_push(yyh, yystack, yyl.yystate, -1, yyl.yymargin);
        yyabove = yyl.yybelow;
    }
    yyh->yycount -= yyindex;
    for (int yyi = 0; yyi < yyh->yycount; yyi++)
        yyh->yytokens[yyi] = yyh->yytokens[yyi + yyindex];
    yyh->yyfloor = yyh->yyparsed = yyh->yytokens[0].yyfaults = 0;
    yyh->yytokens[0].yystack = yystack;
}

static void yyhistory_clear(yyhistory *yyh)
{
    yyh->yycount = yyh->yyfloor = yyh->yyparsed = yyh->yylink_count = 0;
    if (yyhistory_make_room(yyh, 0)) {
        yyh->yytokens[0].yystack = YYLINK_NONE;
        yyh->yytokens[0].yyfaults = 0;
    }
}

static yyseen *yyhistory_append(yyhistory *yyh, int yysymbol, unsigned yyline, unsigned yycolumn)
{
    yyseen *yyt = &yyh->yytokens[yyh->yycount++];
    yyt->yystart = yyt->yyend = 0;
    yyt->yyline = yyline;
    yyt->yycolumn = yycolumn;
    yyt->yysymbol = yysymbol;
    yyt->yyindent = -1;
    yyt->yyis_word = 0;
    return yyt;
}

/* Adds a token of the text. A stray character joins the one just before it, and then 0 comes back.
 * Symbol 1 stands for a token that the lexer has reported. */
static YYUNUSED int yyhistory_add(yyhistory *yyh, int yysymbol, size_t yystart, size_t yyend)
{
    if (!yyhistory_make_room(yyh, 1))
        return 1;
    yyseen *yyt = yyh->yycount > 0 ? &yyh->yytokens[yyh->yycount - 1] : YYNULL;
    if (yyend > yyh->yytext.yyend || yystart > yyend || yystart < yyh->yytext.yystart)
        yystart = yyend =
            yyh->yylast_end > yyh->yyreached.yyoffset ? yyh->yylast_end : yyh->yyreached.yyoffset;
    if (yysymbol == 2 && yyt && yyt->yysymbol == 2 && yyt->yyend == yystart) {
        yyh->yylast_end = yyt->yyend = yyend;
        return 0;
    }
    yyspot_move(&yyh->yyreached, &yyh->yytext, yystart);
    yyt = yyhistory_append(yyh, yysymbol, yyh->yyreached.yyline, yyh->yyreached.yycolumn);
    yyt->yystart = yystart;
    yyt->yyend = yyend;
    yyt->yyis_word = yysymbol > 2 && !yyh->yyknown->yytexts[yysymbol];
    /* A token that is only layout says nothing of it. */
    if (yyend > yystart && yytext_at(&yyh->yytext, yystart) > ' ') {
        size_t yyat = yyh->yyreached.yyline_start;
        if (yyat >= yyh->yylast_end)
            yyt->yyindent = yyspot_indentation(&yyh->yytext, &yyat, YYHISTORY_WIDEST);
        yyh->yylast_end = yyend;
    }
    return 1;
}

/* The last token is to come again. An empty one takes its place, just after the one before. */
static YYUNUSED void yyhistory_retract(yyhistory *yyh, int yysymbol)
{
    if (yyh->yycount < 2)
        return;
    yyseen *yyt = &yyh->yytokens[yyh->yycount - 1];
    yyspot yys = {yyt[-1].yystart, 0, yyt[-1].yyline, yyt[-1].yycolumn};
    yyspot_move(&yys, &yyh->yytext, yyt[-1].yyend);
    yyh->yyretracted = yyt->yysymbol;
    yyh->yylast_end = yyt->yystart = yyt->yyend = yyt[-1].yyend;
    yyt->yyline = yys.yyline;
    yyt->yycolumn = yys.yycolumn;
    yyt->yysymbol = yysymbol;
    yyt->yyindent = -1;
    yyt->yyis_word = 0;
}
