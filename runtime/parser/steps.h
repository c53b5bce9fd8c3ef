/* The steps of a parse, and the macros that actions use. From here on a pure parser's yychar is a
 * register. */

/* Marked cold, it would cut every small function in two. */
#if YYSPLIT
#define YYWAY_OUT YYNOINLINE
#else
#define YYWAY_OUT YYCOLD
#endif

static YYWAY_OUT int yyleave_states(yyparse_state *yyp, yyslot *yytop,
                                    int yyevent YYAND_PURE(int yytoken))
{
    yyp->yytop = yytop;
    yyp->yyevent = yyevent;
#if YYPURE
    yychar = yytoken;
#endif
    return 0;
}

/* Sets an event only if the stack cannot grow. */
static YYRARE YYUNUSED void yygrow_from(yyparse_state *yyp, yyslot *yytop YYAND_PURE(int yytoken))
{
    yyleave_states(yyp, yytop, YYEVENT_RESUME YYAND_PURE(yytoken));
    if (yygrow_stack(yyp))
        yyp->yyevent = YYEVENT_RETURN;
    yyp->yytop_value = YYVALUE_AT(yyp->yytop);
}

#if !YYPUSH
static YYINLINE int yynext_token(yyparse_state *yyp)
{
#if YYMENDS
    if (YYUNLIKELY(YYQUEUED(yyp)))
        return yydequeue(yyp);
#endif
    return yycall_lexer(yyp);
}

static YYRARE YYUNUSED void yyread_rarely(yyparse_state *yyp)
{
    yychar = yynext_token(yyp);
}
#endif

#if YYPURE
#undef yychar
#define YYSAVE_TOKEN() (yyp->yytoken_code = yychar)
#define YYLOAD_TOKEN() (yychar = yyp->yytoken_code)
#else
#define YYSAVE_TOKEN() ((void)0)
#define YYLOAD_TOKEN() ((void)0)
#endif

#define YYREJECT_TOKEN() YYLEAVE(YYEVENT_SYNTAX_ERROR, 0)
#define YYFINISH()                     \
    do {                               \
        yyp->yytop = yyssp;            \
        yyp->yyevent = YYEVENT_ACCEPT; \
        YYSAVE_TOKEN();                \
        return 0;                      \
    } while (0)
#define YYLEAVE(yyevent, yypopped) \
    return yyleave_states(yyp, yyssp - (yypopped), yyevent YYAND_PURE(yychar))

#if YYERROR_RULES
#define YYCOUNT_SHIFT() (yyp->yyrecovering >>= 1)
#else
#define YYCOUNT_SHIFT() ((void)0)
#endif

#if YYLAC
#define YYFORGET_VERDICT() yylac_forget(yyp, "shift")
#define YYIF_LAC(...) __VA_ARGS__
#define YYVERIFY()                                           \
    {                                                        \
        const int yystop = yylac_verify(yyp, yyssp, yychar); \
        if (yystop)                                          \
            YYLEAVE(yystop, 0);                              \
    }
#else
#define YYFORGET_VERDICT() ((void)0)
#define YYIF_LAC(...)
#endif

#ifndef YYNOTE_SHIFT
#define YYNOTE_SHIFT() ((void)0)
#define YYINSERTED(yyk) 0
#endif

#define YYSHIFT_TOKEN()                                   \
    YYIF_TRACING(yytrace_token(yyp, "Shifting", yychar)); \
    YYCOUNT_SHIFT();                                      \
    YYNOTE_SHIFT();                                       \
    YYFORGET_VERDICT();                                   \
    yyssp++;                                              \
    *++yyvsp = yylval;                                    \
    YYIF_LOCATIONS(*++yylsp = yylloc;)                    \
    yychar = YYNO_TOKEN

#if YYFULL_TRACE
#define YYSTORE(yystate, yyclass)      \
    *yyssp = YYSLOT(yystate, yyclass); \
    YYIF_TRACING(yytrace_state(yyp, yyssp))
#else
#define YYSTORE(yystate, yyclass) *yyssp = YYSLOT(yystate, yyclass)
#endif

#define YYMAKE_ROOM(yyfirst)                          \
    if (YYUNLIKELY(yyssp >= yyp->yylimit)) {          \
        yyfirst;                                      \
        yygrow_from(yyp, yyssp YYAND_PURE(yychar));   \
        if (yyp->yyevent != YYEVENT_RETURN)           \
            return 0;                                 \
        yyssp = yyp->yytop;                           \
        yyvsp = yyp->yytop_value;                     \
        YYIF_LOCATIONS(yylsp = YYLOCATION_AT(yyssp);) \
        YYLOAD_TOKEN();                               \
    }

/* At a check the top slot has no state yet. `yystate` tells how to destroy its value. */
#if YYGUARDED
#define YYCHECK(yystate)
#define YYGUARD() YYMAKE_ROOM((void)0)
#else
#define YYCHECK(yystate) YYMAKE_ROOM(*yyssp = YYSLOT(yystate, 0))
#define YYGUARD()
#endif

/* yyn counts rules from 1, as yyr1 does. */
#define YYRULE_VARIABLES            \
    YYPARAMETERS                    \
    int yyn YYUNUSED;               \
    int yylen;                      \
    YYIF_LAC(int yyverified_token;) \
    YYSTYPE yyval;                  \
    YYIF_LOCATIONS(YYLTYPE yyloc; YYLTYPE yyrule_location YYUNUSED;)

#define YYSTART_RULE(yyrule, yylength)                                                     \
    yyn = (yyrule) + 1;                                                                    \
    yylen = (yylength);                                                                    \
    YYIF_LAC(yyverified_token = yychar;)                                                   \
    yyval = (yylength) ? yyvsp[1 - (yylength)] : yyzero_value;                             \
    YYIF_LOCATIONS(yyloc = yyzero_location; YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen); \
                   yyrule_location = yyloc;)                                               \
    YYIF_TRACING(yytrace_rule(yyp, yyssp, yyn - 1, yylen))

#define YYFINISH_RULE()                                                           \
    YYKEEP_PARAMETERS                                                             \
    YYIF_LAC(if (yychar != yyverified_token) yylac_forget(yyp, "yychar change");) \
    yyssp += 1 - yylen;                                                           \
    yyvsp += 1 - yylen;                                                           \
    *yyvsp = yyval;                                                               \
    YYIF_LOCATIONS(yylsp += 1 - yylen; *yylsp = yyloc;)                           \
    YYIF_TRACING(yytrace_result(yyp, yyssp, yyn - 1))

#define YYLEAVE_ACTION(yyevent)                                  \
    do {                                                         \
        YYKEEP_PARAMETERS                                        \
        YYIF_LOCATIONS(yyp->yyerror_range[1] = yyrule_location;) \
        YYLEAVE(yyevent, yylen);                                 \
    } while (0)

#define YYACCEPT YYLEAVE_ACTION(YYEVENT_ACCEPT)
#define YYABORT YYLEAVE_ACTION(YYEVENT_ABORT)
#define YYNOMEM YYLEAVE_ACTION(YYEVENT_NO_MEMORY)
#define YYERROR YYLEAVE_ACTION(YYEVENT_RAISED_ERROR)
#define YYRECOVERING() (yyp->yyrecovering != 0)
#define yyerrok (yyp->yyrecovering = 0)
#define yyerrstatus (yyp->yyrecovering)
#define yyclearin (yychar = YYNO_TOKEN)
#define YYERRCODE YYUNDEF_CODE

#if YYBACKS_UP
#define YYBACKUP(yytoken, yyvalue)                                 \
    do {                                                           \
        if (yychar != YYNO_TOKEN) {                                \
            YYKEEP_PARAMETERS                                      \
            yytell_user(yyp, YY_("syntax error: cannot back up")); \
            YYERROR;                                               \
        }                                                          \
        yychar = (yytoken);                                        \
        yylval = (yyvalue);                                        \
        YYLEAVE_ACTION(YYEVENT_BACKUP);                            \
    } while (0)
#endif

#if YYPUSH
/* Returns to the caller for a token, to go on at that entry of that function. */
#define YYPAUSE(yyfunction, yynumber) \
    {                                 \
        yyp->yytop = yyssp;           \
        yyp->yynext = (yyfunction);   \
        yyp->yyentry = (yynumber);    \
        yyp->yyevent = YYEVENT_PAUSE; \
        return 0;                     \
    }
#endif
