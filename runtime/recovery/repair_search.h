/* The search for a repair, after CPCT+ (Diekmann and Tratt, 2020). From the stack at the error it
 * tries insertions, deletions and replacements, cheapest first, until some let YYREPAIR_SHIFTS
 * tokens of the input shift in a row. Those then race through the input, and the last one standing
 * wins. The search runs no action and leaves the parser's stack alone. It asks for tokens one at a
 * time, so it reads no further than it must, and a push parser can suspend it. */

typedef enum { YYREPAIR_FOUND, YYREPAIR_NEEDS_TOKEN, YYREPAIR_FAILED } yyrepair_status;

/* A stack is the bottom `yybase` slots of the parser's own, under `yycount` states in the pool. */
typedef struct {
    long yybase;
    int yyfirst;
    int yycount;
} yyrepair_stack;

typedef struct {
    yyrepair_stack yystack;
    int yyposition;
    int yyshifts; /* Since the last edit. */
    int yycost;
    int yyedits;
    int yylast;     /* The node that made the last edit, which may be this one. */
    int yyprevious; /* The node that made the edit before. */
    yyedit yychange;
} yyrepair_node;

typedef struct {
    yyrepair_stack yystack;
    int yyposition;
    int yynode;
} yyrepair_racer;

typedef struct {
    yyrepair_host *yyhost;
    const yyslot *yyslots;
    const int *yywindow;
    long yybudget, yyspent;
    long yysteps; /* Negative when they, or memory, have run out. */
    int yylevel;  /* All repairs up to this cost have been tried. */
    int yyfarthest;
    int yyturn; /* The position that the race has reached. */

    int *yypool;
    int yypool_count, yypool_room;
    yyrepair_node *yynodes;
    int yynode_count, yynode_room;
    int *yybuckets; /* A node's number plus one, or zero. */
    int yybucket_count;
    yyrepair_racer *yyracers;
    int yyracer_count, yyracer_room;

    yyedit yyedits[YYREPAIR_EDITS]; /* The result, in input order. */
    int yyedit_count;
#if YYFALLBACKS
    int yyfell_back; /* The token that was last fed is a keyword, and was shifted as a name. */
#endif
} yyrepair;

/* Doubles an array. Without memory it returns the old one, and ends the search. */
static void *yyrepair_grow(yyrepair *yyr, void *yyold, int *yyroom, size_t yysize)
{
    const int yybefore = *yyroom;
    void *const yynew = yygrow_array(yyr->yyhost, yyold, yyroom, yysize);
    if (*yyroom == yybefore)
        yyr->yysteps = -1;
    return yynew;
}

static int yyrepair_top(const yyrepair *yyr, const yyrepair_stack *yys)
{
    if (yys->yycount > 0)
        return yyr->yypool[yys->yyfirst + yys->yycount - 1];
    return YYSTATE_OF(yyr->yyslots[yys->yybase - 1]);
}

/* The stack must end the pool. It grows back into the parser's own where it can, so that equal
 * stacks have one form. */
static void yyrepair_push(yyrepair *yyr, yyrepair_stack *yys, int yystate)
{
    if (yys->yycount == 0 && yys->yybase < yyr->yynodes[0].yystack.yybase &&
        YYSTATE_OF(yyr->yyslots[yys->yybase]) == yystate) {
        yys->yybase++;
        return;
    }
    if (yys->yyfirst + yys->yycount == yyr->yypool_room)
        yyr->yypool =
            YYCAST(int *, yyrepair_grow(yyr, yyr->yypool, &yyr->yypool_room, sizeof(int)));
    if (yys->yyfirst + yys->yycount < yyr->yypool_room)
        yyr->yypool[yys->yyfirst + yys->yycount++] = yystate;
}

/* A copy at the end of the pool, which the next copy overwrites unless it is kept. */
static yyrepair_stack yyrepair_copy(yyrepair *yyr, yyrepair_stack yyold)
{
    yyrepair_stack yynew = {yyold.yybase, yyr->yypool_count, 0};
    yyr->yysteps -= yyold.yycount / 8;
    for (int yyi = 0; yyi < yyold.yycount && yyr->yysteps >= 0; yyi++)
        yyrepair_push(yyr, &yynew, yyr->yypool[yyold.yyfirst + yyi]);
    return yynew;
}

static void yyrepair_reduce(yyrepair *yyr, yyrepair_stack *yys, int yyrule)
{
    yys->yycount -= yyhost_rule_length(yyr->yyhost, yyrule);
    if (yys->yycount < 0) {
        yys->yybase += yys->yycount;
        yys->yycount = 0;
    }
    yyrepair_push(yyr, yys, yyhost_goto(yyr->yyhost, yyrepair_top(yyr, yys), yyrule));
}

/* Gives the parser a token, and tells whether it shifts; the end of input must be accepted. The
 * reductions that follow whatever comes next are made at once, so that keywords which play the
 * same part lead to the same stack. */
static int yyrepair_feed(yyrepair *yyr, yyrepair_stack *yys, int yysymbol)
{
    int yyaction = 0;
    if (yysymbol == 1 || --yyr->yysteps < 0)
        return 0;
    yyaction = yyhost_action(yyr->yyhost, yyrepair_top(yyr, yys), yysymbol);
    if (yyaction != 0)
        *yys = yyrepair_copy(yyr, *yys);
    while (yyaction != 0 && --yyr->yysteps >= 0) {
        if (yyaction == yyhost_final_state(yyr->yyhost))
            return 1;
#if YYFALLBACKS
        yyr->yyfell_back = yyhost_falls_back(yyr->yyhost, yyrepair_top(yyr, yys), yysymbol);
#endif
        if (yyaction < 0)
            yyrepair_reduce(yyr, yys, -yyaction);
        else
            yyrepair_push(yyr, yys, yyaction);
        if (yyaction > 0 && yysymbol != 0)
            break;
        yyaction = yyhost_action(yyr->yyhost, yyrepair_top(yyr, yys), yysymbol);
    }
    while (yyaction != 0 && --yyr->yysteps >= 0) {
        const int yyrule = yyhost_only_rule(yyr->yyhost, yyrepair_top(yyr, yys));
        if (yyrule == 0)
            return 1;
        yyrepair_reduce(yyr, yys, yyrule);
    }
    return 0;
}

static void yyrepair_keep(yyrepair *yyr, const yyrepair_stack *yys)
{
    if (yys->yyfirst + yys->yycount > yyr->yypool_count)
        yyr->yypool_count = yys->yyfirst + yys->yycount;
}

static int yyrepair_same(const yyrepair *yyr, const yyrepair_stack *yya, const yyrepair_stack *yyb)
{
    int yyi = yya->yycount;
    if (yya->yybase != yyb->yybase || yyi != yyb->yycount)
        return 0;
    while (yyi > 0 && yyr->yypool[yya->yyfirst + yyi - 1] == yyr->yypool[yyb->yyfirst + yyi - 1])
        yyi--;
    return yyi == 0;
}

/* The bucket of the node that has the same future as this one, or else a free bucket. */
static int *yyrepair_bucket(const yyrepair *yyr, const yyrepair_node *yyn)
{
    const yyrepair_stack *yys = &yyn->yystack;
    unsigned long yyhash = YYCAST(unsigned long, yyn->yyposition * 8 + yyn->yyshifts);
    yyhash = (yyhash * 65599 + YYCAST(unsigned long, yys->yybase)) & 0xffffffUL;
    for (int yyi = 0; yyi < yys->yycount; yyi++)
        yyhash =
            (yyhash * 199 + YYCAST(unsigned long, yyr->yypool[yys->yyfirst + yyi])) % 16777213UL;
    for (yyhash *= 101;; yyhash++) {
        int *yybucket = &yyr->yybuckets[yyhash & YYCAST(unsigned long, yyr->yybucket_count - 1)];
        const yyrepair_node *yyheld = *yybucket == 0 ? YYNULL : &yyr->yynodes[*yybucket - 1];
        if (!yyheld ||
            (yyheld->yyposition == yyn->yyposition && yyheld->yyshifts == yyn->yyshifts &&
             yyrepair_same(yyr, &yyheld->yystack, yys)))
            return yybucket;
    }
}

static int yyrepair_make_room(yyrepair *yyr)
{
    if (yyr->yynode_count == yyr->yynode_room)
        yyr->yynodes = YYCAST(yyrepair_node *, yyrepair_grow(yyr, yyr->yynodes, &yyr->yynode_room,
                                                             sizeof(yyrepair_node)));
    if (yyr->yynode_count >= yyr->yybucket_count / 2) {
        yyr->yybuckets =
            YYCAST(int *, yyrepair_grow(yyr, yyr->yybuckets, &yyr->yybucket_count, sizeof(int)));
        for (int yyi = 0; yyi < yyr->yybucket_count; yyi++)
            yyr->yybuckets[yyi] = 0;
        for (int yyi = 0; yyi < yyr->yynode_count; yyi++)
            *yyrepair_bucket(yyr, &yyr->yynodes[yyi]) = yyi + 1;
    }
    return yyr->yysteps >= 0;
}

/* Tells whether the node is new. */
static int yyrepair_add(yyrepair *yyr, const yyrepair_node *yyn)
{
    int *yybucket = yyrepair_make_room(yyr) ? yyrepair_bucket(yyr, yyn) : YYNULL;
    if (!yybucket || *yybucket != 0)
        return 0;
    yyr->yynodes[yyr->yynode_count++] = *yyn;
    *yybucket = yyr->yynode_count;
    yyrepair_keep(yyr, &yyn->yystack);
    if (yyn->yyposition > yyr->yyfarthest)
        yyr->yyfarthest = yyn->yyposition;
    return 1;
}

/* One that has accepted stands beyond the end of the race. */
static void yyrepair_enter(yyrepair *yyr, const yyrepair_node *yyn, int yyaccepted)
{
    const yyrepair_racer yyracer = {yyn->yystack, yyaccepted ? -1 : yyn->yyposition, yyn->yylast};
    if (yyr->yyracer_count == yyr->yyracer_room)
        yyr->yyracers = YYCAST(yyrepair_racer *, yyrepair_grow(yyr, yyr->yyracers,
                                                               &yyr->yyracer_room, sizeof yyracer));
    if (yyr->yyracer_count < yyr->yyracer_room)
        yyr->yyracers[yyr->yyracer_count++] = yyracer;
}

/* Makes an edit after a node, then follows the input for as long as it shifts. `yystack` has
 * taken the edit's token. Returns the node just after the edit, or 0 if that is not new. */
static int yyrepair_try(yyrepair *yyr, int yyfrom, yyrepair_stack yystack, yyedit_kind yykind,
                        int yysymbol)
{
    yyrepair_node yyn = yyr->yynodes[yyfrom];
    const yyedit yychange = {yykind, yyn.yyposition, yysymbol};
    yyn.yystack = yystack;
    yyn.yyposition += yykind != YYEDIT_INSERT;
    yyn.yyshifts = 0;
    yyn.yycost = yyr->yylevel;
    yyn.yyedits++;
    yyn.yyprevious = yyn.yylast;
    yyn.yylast = yyr->yynode_count;
    yyn.yychange = yychange;
    const int yyown = yyn.yylast;
    while (yyrepair_add(yyr, &yyn)) {
        const int yynext = yyn.yyshifts < YYREPAIR_SHIFTS ? yyr->yywindow[yyn.yyposition] : -1;
        if (yynext >= 0 && !yyrepair_feed(yyr, &yyn.yystack, yynext))
            break;
        if (yynext <= 0) {
            yyrepair_enter(yyr, &yyn, yynext == 0);
            break;
        }
        yyn.yyposition++;
        yyn.yyshifts++;
    }
    return yyown < yyr->yynode_count ? yyown : 0;
}

static int yyrepair_is_closer(const yyrepair *yyr, int yysymbol)
{
    return yyhost_role(yyr->yyhost, yysymbol) == YYROLE_CLOSER;
}

/* One missing closer makes another likely, so in a cheap repair those that follow it are free. */
static void yyrepair_close_more(yyrepair *yyr, int yyfrom)
{
    int yysymbol = YYREPAIR_FIRST_TOKEN;
    while (yyfrom != 0 && yyr->yynodes[yyfrom].yyedits < YYREPAIR_EDITS &&
           yysymbol < yyhost_token_count(yyr->yyhost)) {
        yyrepair_stack yystack = yyr->yynodes[yyfrom].yystack;
        if (yyrepair_is_closer(yyr, yysymbol) && yyhost_insert_cost(yyr->yyhost, yysymbol) == 1 &&
            yyrepair_feed(yyr, &yystack, yysymbol)) {
            yyfrom = yyrepair_try(yyr, yyfrom, yystack, YYEDIT_INSERT, yysymbol);
            yysymbol = YYREPAIR_FIRST_TOKEN;
        } else {
            yysymbol++;
        }
    }
}

static void yyrepair_try_token(yyrepair *yyr, int yyfrom, int yysymbol)
{
    const int yyfound = yyr->yywindow[yyr->yynodes[yyfrom].yyposition];
    yyrepair_stack yystack = yyr->yynodes[yyfrom].yystack;
    if (!yyrepair_feed(yyr, &yystack, yysymbol))
        return;
#if YYFALLBACKS
    if (yyr->yyfell_back)
        return;
#endif
    const int yyafter = yyrepair_try(yyr, yyfrom, yystack, YYEDIT_INSERT, yysymbol);
    if (yyfound != 0 && yyfound != yysymbol)
        yyrepair_try(yyr, yyfrom, yyrepair_copy(yyr, yystack), YYEDIT_REPLACE, yysymbol);
    if (yyr->yylevel <= 2 && yyrepair_is_closer(yyr, yysymbol))
        yyrepair_close_more(yyr, yyafter);
}

/* Tries the edits that bring a node's cost to the present level. Of two with one future the first
 * stays, so likely tokens come first. */
static void yyrepair_expand(yyrepair *yyr, int yyfrom)
{
    const yyrepair_node yyn = yyr->yynodes[yyfrom];
    const int yyprice = yyr->yylevel - yyn.yycost;
    if (yyprice == 1 && yyr->yywindow[yyn.yyposition] != 0)
        yyrepair_try(yyr, yyfrom, yyn.yystack, YYEDIT_DELETE, 0);
    for (int yyi = 0; yyi < yyhost_token_count(yyr->yyhost) - YYREPAIR_FIRST_TOKEN; yyi++) {
        if (yyhost_insert_cost(yyr->yyhost, yyhost_likely_token(yyr->yyhost, yyi)) == yyprice)
            yyrepair_try_token(yyr, yyfrom, yyhost_likely_token(yyr->yyhost, yyi));
    }
}

/* Tries all repairs that cost one more than those before. */
static void yyrepair_next_level(yyrepair *yyr)
{
    const int yycount = yyr->yynode_count;
    yyr->yylevel++;
    for (int yyi = 0; yyi < yycount && yyr->yysteps >= 0; yyi++) {
        yyr->yysteps -= 1 + yyhost_token_count(yyr->yyhost) / 16;
        if (yyr->yynodes[yyi].yyedits < YYREPAIR_EDITS)
            yyrepair_expand(yyr, yyi);
    }
}

/* How unlikely the edits up to a node are. */
static int yyrepair_oddness(const yyrepair *yyr, int yyat)
{
    int yysum = 0;
    for (; yyat != 0; yyat = yyr->yynodes[yyat].yyprevious) {
        const yyedit *yye = &yyr->yynodes[yyat].yychange;
        yysum += yye->yykind == YYEDIT_DELETE
                     ? 2
                     : YYROLE_ODDNESS(yyhost_role(yyr->yyhost, yye->yysymbol)) +
                           (yye->yykind == YYEDIT_REPLACE ? 4 : 0);
    }
    return yysum;
}

/* Whether one repair makes a likelier message than another that gets as far: fewer edits, then
 * likelier ones, then the one that leaves less open. */
static int yyrepair_precedes(const yyrepair *yyr, const yyrepair_racer *yya,
                             const yyrepair_racer *yyb)
{
    const yyrepair_node *yyx = &yyr->yynodes[yya->yynode];
    const yyrepair_node *yyy = &yyr->yynodes[yyb->yynode];
    const long yydeeper =
        yyx->yystack.yybase + yyx->yystack.yycount - yyy->yystack.yybase - yyy->yystack.yycount;
    if (yyx->yyedits != yyy->yyedits)
        return yyx->yyedits < yyy->yyedits;
    const int yyodder = yyrepair_oddness(yyr, yya->yynode) - yyrepair_oddness(yyr, yyb->yynode);
    if (yyodder != 0)
        return yyodder < 0;
    return yydeeper != 0 ? yydeeper < 0 : yya->yynode < yyb->yynode;
}

/* Keeps a racer among the first `yykept`, unless one there has the same future. Returns how many
 * are kept now. */
static int yyrepair_merge(yyrepair *yyr, int yykept, const yyrepair_racer *yyracer)
{
    int yyi = 0;
    while (yyi < yykept && (yyr->yyracers[yyi].yyposition != yyracer->yyposition ||
                            (yyracer->yyposition >= 0 &&
                             !yyrepair_same(yyr, &yyr->yyracers[yyi].yystack, &yyracer->yystack))))
        yyi++;
    yyr->yysteps -= yyi / 8;
    if (yyi == yykept || yyrepair_precedes(yyr, yyracer, &yyr->yyracers[yyi]))
        yyr->yyracers[yyi] = *yyracer;
    return yykept + (yyi == yykept);
}

/* Drops the racers that the next token stops. If it stops all, the race is over. */
static void yyrepair_race(yyrepair *yyr)
{
    const int yysymbol = yyr->yywindow[yyr->yyturn];
    int yykept = 0;
    for (int yyi = 0; yyi < yyr->yyracer_count; yyi++) {
        yyrepair_racer yyracer = yyr->yyracers[yyi];
        if (yyracer.yyposition == yyr->yyturn) {
            if (!yyrepair_feed(yyr, &yyracer.yystack, yysymbol))
                continue;
            yyrepair_keep(yyr, &yyracer.yystack);
            yyracer.yyposition = yysymbol == 0 ? -1 : yyr->yyturn + 1;
        }
        yykept = yyrepair_merge(yyr, yykept, &yyracer);
    }
    if (yykept > 0)
        yyr->yyracer_count = yykept;
    yyr->yyturn = yykept == 0 || yysymbol == 0 ? YYREPAIR_REACH : yyr->yyturn + 1;
}

static void yyrepair_choose(yyrepair *yyr)
{
    const yyrepair_racer *yybest = yyr->yyracers;
    for (int yyi = 1; yyi < yyr->yyracer_count; yyi++) {
        if (yyrepair_precedes(yyr, &yyr->yyracers[yyi], yybest))
            yybest = &yyr->yyracers[yyi];
    }
    yyr->yyedit_count = yyr->yynodes[yybest->yynode].yyedits;
    for (int yyi = yybest->yynode; yyi != 0; yyi = yyr->yynodes[yyi].yyprevious)
        yyr->yyedits[yyr->yynodes[yyi].yyedits - 1] = yyr->yynodes[yyi].yychange;
}

/* Starts a search from a stack of `yydepth` slots, which must not change until it ends. */
static void yyrepair_begin(yyrepair *yyr, yyrepair_host *yyhost, const yyslot *yyslots,
                           long yydepth, long yybudget)
{
    const yyrepair_node yyroot = {{yydepth, 0, 0}, 0, 0, 0, 0, 0, 0, {YYEDIT_NONE, 0, 0}};
    yyr->yyhost = yyhost;
    yyr->yyslots = yyslots;
    yyr->yysteps = yyr->yybudget = yybudget;
    yyr->yyspent = 0;
    yyr->yylevel = yyr->yyfarthest = yyr->yyturn = yyr->yyedit_count = 0;
    yyr->yypool_count = yyr->yynode_count = yyr->yyracer_count = 0;
    yyr->yypool_room = yyr->yynode_room = yyr->yyracer_room = yyr->yybucket_count = 0;
    yyr->yypool = YYNULL;
    yyr->yybuckets = YYNULL;
    yyr->yynodes = YYNULL;
    yyr->yyracers = YYNULL;
    (void)yyrepair_add(yyr, &yyroot);
}

/* Goes on with the search. The window holds the symbols from the wrong token on. Asked for a
 * token, call again with one more; that does not happen once the window ends the input. */
static yyrepair_status yyrepair_continue(yyrepair *yyr, const int *yywindow, int yycount)
{
    const int yyended = yycount > 0 && yywindow[yycount - 1] == 0;
    yyr->yywindow = yywindow;
    while (yyr->yyracer_count == 0) {
        if (yyr->yysteps < 0)
            return YYREPAIR_FAILED;
        if (!yyended && yycount < yyr->yyfarthest + 1 + YYREPAIR_SHIFTS)
            return YYREPAIR_NEEDS_TOKEN;
        yyrepair_next_level(yyr);
        yyr->yyspent = yyr->yybudget - yyr->yysteps;
        /* The race has a budget of its own. */
        if (yyr->yyracer_count > 0)
            yyr->yysteps = yyr->yybudget;
    }
    while (yyr->yyracer_count > 1 && yyr->yyturn < YYREPAIR_REACH && yyr->yysteps >= 0) {
        if (yyr->yyturn == yycount)
            return YYREPAIR_NEEDS_TOKEN;
        yyrepair_race(yyr);
    }
    yyrepair_choose(yyr);
    return YYREPAIR_FOUND;
}

/* Frees the search's memory. The edits stay. */
static void yyrepair_end(yyrepair *yyr)
{
    yyrelease(yyr->yyhost, yyr->yypool);
    yyrelease(yyr->yyhost, yyr->yynodes);
    yyrelease(yyr->yyhost, yyr->yybuckets);
    yyrelease(yyr->yyhost, yyr->yyracers);
}
