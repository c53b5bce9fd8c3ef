#if (defined __GNUC__ && __GNUC__ >= 9) || (defined __clang__ && __clang_major__ >= 14)
#define YYCHANCE(yyodds, yytest) __builtin_expect_with_probability(!!(yytest), 1, yyodds)
#else
#define YYCHANCE(yyodds, yytest) (yytest)
#endif

#define YYREAD_IF(yytest) \
    if (yytest)           \
    YYREAD()
/* Reads and screens, where the token was held before an action. */
#define YYREVIEW_IF(yytest)         \
    if (yytest) {                   \
        YYREVIEW();                 \
        if (yychar == YYERROR_CODE) \
            YYREJECT_TOKEN();       \
    }
#define YYREVIEW_IF_ODD() YYREVIEW_IF(YYIS_ODD())
/* The compiler drops this where the action leaves the token alone. */
#define YYREVIEW_IF_CHANGED() YYREVIEW_IF(YYUNLIKELY(yychar != yyheld))

#define YYUNDER() YYCLASS_OF(yytop[-1])
#define YYIN_RANGE(yyvalue, yyfirst, yycount) (YYCAST(unsigned, yyvalue) - (yyfirst) < (yycount))
#define YYIN_MASK(yyvalue, yyfirst, yymask) \
    (YYIN_RANGE(yyvalue, yyfirst, 64) &     \
     YYCAST(int, (yymask) >> ((YYCAST(unsigned, yyvalue) - (yyfirst)) & 63) & 1))
#define YYIN_SET(yysets, yybit) \
    (YYLIKELY(YYCAST(unsigned, yychar) < sizeof(yysets)) && ((yysets)[yychar] & (yybit)))

#if YYLINES && YYOWN_LOCATING
static YYINLINE void yylocate_units(yyparse_state *yyp YYUNUSED, YYSTYPE *yyvsp YYUNUSED,
                                    YYLTYPE *yylsp, int yycount)
{
    YYPARAMETERS
    const int yylen YYUNUSED = 1;
    for (; yycount > 0; yycount--) {
        YYLTYPE yyloc = yyzero_location;
        YYLLOC_DEFAULT(yyloc, (yylsp - 1), 1);
        YYIF_TREE(yyloc.start = yylsp->start, yyloc.end = yylsp->end;)
        YYIF_TREE(yyloc.yyfirst = yylsp->yyfirst;)
        *yylsp = yyloc;
    }
    YYKEEP_PARAMETERS
}
#define YYSKIP_UNITS(yycount) yylocate_units(yyp, yyvsp, yylsp, yycount)
#else
#define YYSKIP_UNITS(yycount) ((void)0)
#endif
