/* The steps of a parse. */

#if !YYASKS_INSERTED
#define YYINSERTED(yyk) 0
#endif

#if YYPURE
#undef yychar
#define YYSAVED_TOKEN (yyp->yytoken_code)
#else
#define YYSAVED_TOKEN yychar
#endif

#if YYTRACES_AHEAD
#define YYTRACE_STEP(yycall) ((void)0)
#else
#define YYTRACE_STEP YYIF_TRACING
#endif

#define YYNOTE_READ() YYTRACE_STEP(YYFPRINTF(stderr, "Reading a token\n"))

/* Never written. With a plain 0, compilers would copy the code that follows for that case. */
static volatile int yyend_of_input YYUNUSED;

/* One test finds all that is odd in a token's code: YYerror, or a negative number. */
#define YYIS_ODD() YYUNLIKELY((yychar ^ YYERROR_CODE) <= 0)
#define YYSCREEN()               \
    if (YYIS_ODD()) {            \
        if (yychar > 0)          \
            YYREJECT_TOKEN();    \
        yychar = yyend_of_input; \
    }                            \
    YYTRACE_STEP(yytrace_lookahead(yyp, yychar))
#define YYSCREEN_NEGATIVE()     \
    if (YYUNLIKELY(yychar < 0)) \
    yychar = yyend_of_input

#if YYSHOWS_ERROR_STATUS
#define yyerrstatus (yyp->yyrecovering)
#define YYJUST_FAILED 3
#define YYCOUNT_SHIFT() (yyp->yyrecovering -= yyp->yyrecovering != 0)
#else
/* Three shifts end a recovery, and halving is quicker than counting down to 0. */
#define YYJUST_FAILED 4
#define YYCOUNT_SHIFT() (yyp->yyrecovering >>= 1)
#endif

#define YYNOTE_SHIFT()                     \
    YYIF_COUNTING_SHIFTS(YYCOUNT_SHIFT();) \
    YYIF_MARKING(YYMARK_SHIFT();)          \
    YYTRACE_STEP(yytrace_token(yyp, "Shifting", yychar)) YYIF_LAC(; yylac_forget(yyp, "shift"))

#if YYTREE
/* YYTREE_SHIFT has filled it. */
#define YYPUSH_LOCATION() ++yylsp
#else
#define YYPUSH_LOCATION() *++yylsp = YYHELD_LOCATION
#endif

#define YYSHIFT_TOKEN()                \
    YYNOTE_SHIFT();                    \
    yytop++;                           \
    *++yyvsp = YYHELD_VALUE;           \
    YYIF_LOCATIONS(YYPUSH_LOCATION();) \
    yychar = YYNO_TOKEN

#if YYFULL_TRACE && !YYTRACES_AHEAD
#define YYSTORE(yystate, yyclass)      \
    *yytop = YYSLOT(yystate, yyclass); \
    YYTRACE_STEP(yytrace_state(yyp, yytop))
#else
#define YYSTORE(yystate, yyclass) *yytop = YYSLOT(yystate, yyclass)
#endif

#define YYMAKE_ROOM(yyfirst)                 \
    if (YYUNLIKELY(yytop >= yyp->yylimit)) { \
        yyfirst;                             \
        YYGROW();                            \
        if (!yyvsp)                          \
            YYSTACK_IS_FULL();               \
    }

/* After pushing a state. */
#define YYENTER()                            \
    YYTRACE_STEP(yytrace_state(yyp, yytop)); \
    YYMAKE_ROOM((void)0)

#if YYGUARDED
#define YYCHECK(yystate)
#define YYGUARD() YYMAKE_ROOM((void)0)
#else
/* At a check the top slot has no state yet. `yystate` tells how to destroy its value. */
#define YYCHECK(yystate) YYMAKE_ROOM(*yytop = YYSLOT(yystate, 0))
#define YYGUARD()
#endif

#define YYVERIFY()                                  \
    switch (yylac_verify(yyp, yytop, yychar)) {     \
    case YYEVENT_SYNTAX_ERROR:                      \
        YYREJECT_TOKEN();                           \
    case YYEVENT_NO_MEMORY:                         \
        YYLEAVE(YYEVENT_NO_MEMORY, yyexhaustedlab); \
    default:                                        \
        break;                                      \
    }

#define YYREJECT_TOKEN() YYLEAVE(YYEVENT_WRONG_TOKEN, yywrong_token)
#define YYFAIL_BLINDLY() YYLEAVE(YYEVENT_SYNTAX_ERROR, yyerrlab)
#define YYFINISH() YYLEAVE(YYEVENT_ACCEPT, yyacceptlab)

/* yyn counts rules from 1, as yyr1 does. */
#define YYSTART_RULE(yyrule, yylength)                         \
    yyn = (yyrule) + 1;                                        \
    yylen = (yylength);                                        \
    YYIF_LAC(yyverified_token = yychar;)                       \
    yyval = (yylength) ? yyvsp[1 - (yylength)] : yyzero_value; \
    YYIF_LINES(yyloc = yyzero_location;)                       \
    YYIF_LINES(YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);) \
    YYIF_TREE(YYTREE_SPAN();)                                  \
    YYIF_LOCATIONS(yyrule_location = yyloc;)                   \
    YYIF_AHEAD(YYTRACE_LOCATED_RULE();)                        \
    YYTRACE_STEP(yytrace_rule(yyp, yytop, yyn - 1, yylen))

#define YYNOTE_RULE()                                                             \
    yylen = 0;                                                                    \
    YYIF_LAC(if (yychar != yyverified_token) yylac_forget(yyp, "yychar change");) \
    YYIF_AHEAD(YYTRACE_AHEAD(yyn - 1);)                                           \
    YYTRACE_STEP(yytrace_result(yyp, yyvsp, yyn - 1))

#define YYFINISH_RULE()                                 \
    yytop += 1 - yylen;                                 \
    yyvsp += 1 - yylen;                                 \
    *yyvsp = yyval;                                     \
    YYIF_LOCATIONS(yylsp += 1 - yylen; *yylsp = yyloc;) \
    YYNOTE_RULE()

/* A rule without an action leaves its first value where it is. */
#define YYREDUCE(yyrule, yylength)                            \
    YYTRACE_STEP(yytrace_rule(yyp, yytop, yyrule, yylength)); \
    yytop += 1 - (yylength);                                  \
    yyvsp += 1 - (yylength);                                  \
    if ((yylength) == 0)                                      \
        *yyvsp = yyzero_value;                                \
    YYIF_AHEAD(if ((yylength) == 0) YYTRACE_AHEAD(yyrule);)   \
    YYTRACE_STEP(yytrace_result(yyp, yyvsp, yyrule))

/* No goto may enter a statement expression, so none that pici has missed can enter an action. */
#ifdef __GNUC__
#define YYFENCE __extension__({
#define YYFENCE_END \
    });
#else
#define YYFENCE
#define YYFENCE_END
#endif

#define YYACCEPT YYLEAVE_ACTION(YYEVENT_ACCEPT, yyacceptlab)
#define YYABORT YYLEAVE_ACTION(YYEVENT_ABORT, yyabortlab)
#define YYNOMEM YYLEAVE_ACTION(YYEVENT_NO_MEMORY, yyexhaustedlab)
#define YYERROR YYLEAVE_ACTION(YYEVENT_RAISED_ERROR, yyerrorlab)
#define YYRECOVERING() (yyp->yyrecovering != 0)
#define yyerrok (yyp->yyrecovering = 0)
#define yyclearin (yychar = YYNO_TOKEN)

#if YYBACKS_UP
#define YYBACKUP(yynew_token, yynew_value)                     \
    do {                                                       \
        if (yychar != YYNO_TOKEN) {                            \
            YYCALL_ERROR(YY_("syntax error: cannot back up")); \
            YYERROR;                                           \
        }                                                      \
        yychar = (yynew_token);                                \
        yylval = (yynew_value);                                \
        YYLEAVE_ACTION(YYEVENT_BACKUP, yybacked_up);           \
    } while (0)
#endif
