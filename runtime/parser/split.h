/* The steps as the functions outside yyparse take them. */

/* Marked cold, it would cut every small function in two. */
static YYNOINLINE YYCONVENTION int yyleave_states(yyparse_state *yyp, yyslot *yytop,
                                                  int yyevent YYAND_PURE(int yycode))
{
    yyp->yytop = yytop;
    yyp->yyevent = yyevent;
    YYIF_PURE(yyp->yytoken_code = yycode;)
    return 0;
}

#define YYLEAVE(yyevent, yylabel) return yyleave_states(yyp, yytop, yyevent YYAND_PURE(yychar))
#define YYSTACK_IS_FULL() return yyp->yyresult
#if YYMENDS || !defined __OPTIMIZE__
#define YYREAD()                                      \
    do {                                              \
        yychar = yynext_token(yyp YYAND_RICH(yytop)); \
        YYIF_AHEAD(YYTRACE_AHEAD(YYAFTER_READ);)      \
    } while (0)
#else
#define YYREAD()                                 \
    do {                                         \
        YYSTEP_PARAMETERS                        \
        YYNOTE_READ();                           \
        yychar = YYCALL_LEX();                   \
        YYKEEP_PARAMETERS                        \
        YYIF_AHEAD(YYTRACE_AHEAD(YYAFTER_READ);) \
    } while (0)
#endif
/* In a block, because right after a label the attribute would be the label's. */
#define YYGOTO(yyfunction)                                                                    \
    do {                                                                                      \
        YYTAIL return yyfunction(yyp, yytop, yyvsp YYAND_LOCATION(yylsp) YYAND_PURE(yychar)); \
    } while (0)
#define YYGO_TO_FRAME() YYLEAVE(YYEVENT_RESUME, )

#define YYCHECK_DEPTH(yyfunction)    \
    if (YYTOO_DEEP()) {              \
        yyp->yynext = (yyfunction);  \
        YYLEAVE(YYEVENT_TOO_DEEP, ); \
    }

/* Returns to the caller for a token, to go on at that entry of that function. */
#define YYPAUSE(yyfunction, yynumber)       \
    {                                       \
        yyp->yytop = yytop;                 \
        yyp->yynext = (yyfunction);         \
        yyp->yyentry = (yynumber);          \
        yyp->yyevent = YYEVENT_NEEDS_TOKEN; \
        return 0;                           \
    }

#if YYPURE
#define YYHELD_VALUE (*yyp->yytoken_value)
#define YYHELD_LOCATION (*yyp->yytoken_location)
#else
#define YYHELD_VALUE yylval
#define YYHELD_LOCATION yylloc
#endif

#define YYOPEN_RULE(yyrule, yylength)                                \
    YYFENCE                                                          \
    YYSTEP_PARAMETERS                                                \
    YYDEBUGGER_VARIABLES                                             \
    int yyn YYUNUSED, yylen YYIF_LAC(, yyverified_token);            \
    YYSTYPE yyval;                                                   \
    YYIF_LOCATIONS(YYLTYPE yyloc; YYLTYPE yyrule_location YYUNUSED;) \
    YYSTART_RULE(yyrule, yylength)

#define YYCLOSE_RULE() \
    YYKEEP_PARAMETERS  \
    YYFINISH_RULE();   \
    YYFENCE_END

#define YYLEAVE_ACTION(yyevent, yylabel)                         \
    do {                                                         \
        YYKEEP_PARAMETERS                                        \
        YYIF_LOCATIONS(yyp->yyerror_range[1] = yyrule_location;) \
        yytop -= yylen;                                          \
        YYLEAVE(yyevent, );                                      \
    } while (0)
