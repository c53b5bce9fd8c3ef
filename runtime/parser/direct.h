/* The steps that only the direct parser has. */

#if (defined __GNUC__ && __GNUC__ >= 9) || (defined __clang__ && __clang_major__ >= 14)
#define YYCHANCE(yypercent, yytest) \
    __builtin_expect_with_probability(!!(yytest), 1, (yypercent) / 100.0)
#else
#define YYCHANCE(yypercent, yytest) (yytest)
#endif

#define YYGOTO(yyfunction) \
    YYTAIL return yyfunction(yyp, yyssp, yyvsp YYAND_LOCATION(yylsp) YYAND_PURE(yychar))

#define YYCHECK_DEPTH(yyfunction)   \
    if (YYTOO_DEEP()) {             \
        yyp->yynext = (yyfunction); \
        YYLEAVE(YYEVENT_RESUME, 0); \
    }

#define YYSCREEN()                                \
    YYIF_TRACING(yytrace_lookahead(yyp, yychar)); \
    if (YYUNLIKELY(yychar == YYERROR_CODE))       \
        YYREJECT_TOKEN();

#define YYREAD_TOKEN() yychar = yynext_token(yyp)
#define YYREAD_IF(yytest) \
    if (yytest)           \
    YYREAD_TOKEN()
#define YYREAD_RARELY(yytest) \
    if (YYUNLIKELY(yytest))   \
    yyread_rarely(yyp), YYLOAD_TOKEN()
#define YYREAD_IF_CLEARED() YYREAD_RARELY(yychar == YYNO_TOKEN)
/* The compiler drops this where the action leaves the token alone. */
#define YYREAD_IF_CHANGED() YYREAD_RARELY(yychar != yyheld && yychar == YYNO_TOKEN)

#define YYUNDER() YYCLASS_OF(yyssp[-1])
#define YYIN_RANGE(yyvalue, yyfirst, yycount) (YYCAST(unsigned, yyvalue) - (yyfirst) < (yycount))
#define YYIN_MASK(yyvalue, yyfirst, yymask) \
    (YYIN_RANGE(yyvalue, yyfirst, 64) &     \
     YYCAST(int, (yymask) >> ((YYCAST(unsigned, yyvalue) - (yyfirst)) & 63) & 1))
#define YYIN_SET(yysets, yybit) \
    (YYLIKELY(YYCAST(unsigned, yychar) < sizeof(yysets)) && ((yysets)[yychar] & (yybit)))

#if YYLOCATIONS && YYOWN_LOCATING
static YYINLINE void yylocate_units(yyparse_state *yyp YYUNUSED, YYSTYPE *yyvsp YYUNUSED,
                                    YYLTYPE *yylsp, int yycount)
{
    YYPARAMETERS
    for (; yycount > 0; yycount--) {
        YYLTYPE yyloc = yyzero_location;
        YYLLOC_DEFAULT(yyloc, (yylsp - 1), 1);
        *yylsp = yyloc;
    }
    YYKEEP_PARAMETERS
}
#define YYSKIP_UNITS(yycount) yylocate_units(yyp, yyvsp, yylsp, yycount)
#else
#define YYSKIP_UNITS(yycount) ((void)0)
#endif
