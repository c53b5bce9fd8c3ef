/* The steps as yyparse takes them. */
#if YYSPLIT
#undef YYLEAVE
#undef YYLEAVE_ACTION
#undef YYSTACK_IS_FULL
#undef YYREAD
#undef YYGOTO
#undef YYPAUSE
#undef YYHELD_VALUE
#undef YYHELD_LOCATION
#undef YYREVIEW
#undef YYGROW
#undef YYTRACE_AHEAD
#define YYGOTO(yyfunction)          \
    do {                            \
        yyp->yynext = (yyfunction); \
        goto yycall;                \
    } while (0)
#endif
#if YYPURE
#undef yylval
#undef yylloc
#endif
#if YYPURE || YYPUSH
#undef yynerrs
#endif
#if YYPUSH
#define yynerrs (yyp->yynerrs)
#endif

#define YYLEAVE(yyevent, yylabel) goto yylabel
#define YYLEAVE_ACTION(yyevent, yylabel) goto yylabel
#define YYSTACK_IS_FULL() goto yystack_full
#define YYGROW()                                   \
    (yygrow_stack(yyp, yytop), yytop = yyp->yytop, \
     yyvsp = yyp->yytop_value YYAND_LOCATION(yylsp = yyp->yytop_location))
#define YYTRACE_AHEAD(yyafter) YYIF_TRACING(yytrace_ahead(yyp, yytop, yychar, yyafter))
#define YYHELD_VALUE yylval
#define YYHELD_LOCATION yylloc

#if YYMENDS
#define YYREAD()                                               \
    do {                                                       \
        if (YYUNLIKELY(YYQUEUED(yyp)) && yymend_supply(yyp)) { \
            YYIF_PURE(yychar = YYSAVED_TOKEN;)                 \
            break;                                             \
        }                                                      \
        YYNOTE_READ();                                         \
        yychar = YYCALL_LEX();                                 \
    } while (0)
#else
#define YYREAD()                                 \
    do {                                         \
        YYNOTE_READ();                           \
        yychar = YYCALL_LEX();                   \
        YYIF_AHEAD(YYTRACE_AHEAD(YYAFTER_READ);) \
    } while (0)
#endif
#if YYSCANNER
#define YYREVIEW() yyreview_token(yyp, yychar YYAND_AHEAD(yytop)) YYAND_PURE(yychar = YYSAVED_TOKEN)
#else
#define YYREVIEW()            \
    if (yychar == YYNO_TOKEN) \
        YYREAD();             \
    YYSCREEN_NEGATIVE()
#endif

#define YYPAUSE(yyfunction, yynumber)           \
    {                                           \
        yyp->yytop = yytop;                     \
        YYIF_SPLIT(yyp->yynext = (yyfunction);) \
        yyp->yyentry = (yynumber);              \
        goto yypause;                           \
    }

/* An action that was jumped into finishes the rule that jumped. */
#define YYEND_ACTION(yyrule) \
    if (yyn != (yyrule) + 1) \
        goto yyjumped;       \
    yyfinish_##yyrule:

#define YYLOAD_STACK() \
    (yytop = yyp->yytop, yyvsp = YYVALUE_AT(yytop) YYAND_LOCATION(yylsp = YYLOCATION_AT(yytop)))

#if YYBISON_LOCALS
/* What Bison's actions can see of its stack. */
#define yyssp yytop
#define YYPOPSTACK(yycount) \
    (yytop -= (yycount), yyvsp -= (yycount)YYAND_LOCATION(yylsp -= (yycount)))
#define YYSET_LOCALS()                                                    \
    (yyss = yyp->yyss, yyvs = yyp->yyvs YYAND_LOCATION(yyls = yyp->yyls), \
     yystacksize = YYCAPACITY(yyp), yystate = YYSTATE_OF(*yytop),         \
     yytoken = yychar == YYNO_TOKEN ? YYCAST(yysymbol_kind_t, YYNO_TOKEN) : YYTRANSLATE(yychar))
#endif
