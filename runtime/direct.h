/* The steps that only the direct parser has. */

#if defined __GNUC__ && __GNUC__ >= 8 && !defined __clang__
#define YYAPART __attribute__((__noipa__))
#else
#define YYAPART YYNOINLINE
#endif

#define YYGOTO(yyfunction) \
    YYTAIL return yyfunction(yyp, yyssp, yyvsp YYAND_LOCATION(yylsp) YYAND_PURE(yychar))

#define YYCHECK_DEPTH(yyfunction) \
    if (YYTOO_DEEP()) { \
        yyp->yynext = (yyfunction); \
        YYLEAVE(YYEVENT_RESUME, 0); \
    }

#define YYSCREEN() \
    YYTRACE(yytrace_lookahead(yyp, yychar)); \
    if (YYUNLIKELY(yychar == YYERROR_CODE)) \
        YYFAIL();

#define YYREAD() yychar = yynext_token(yyp)
#define YYREAD_IF(yytest) \
    if (yytest) \
    YYREAD()
#define YYREAD_IF_CLEARED() \
    if (YYUNLIKELY(yychar == YYNO_TOKEN)) \
    yychar = yynext_token_apart(yyp)
/* The compiler drops this where the action leaves the token alone. */
#define YYREAD_IF_CHANGED() \
    if (YYUNLIKELY(yychar != yyheld) && yychar == YYNO_TOKEN) \
    yychar = yynext_token_apart(yyp)

#define YYUNDER() YYCLASS_OF(yyssp[-1])
#define YYIN_RANGE(yyvalue, yyfirst, yycount) (YYCAST(unsigned, yyvalue) - (yyfirst) < (yycount))
#define YYIN_MASK(yyvalue, yyfirst, yymask) \
    (YYIN_RANGE(yyvalue, yyfirst, 64) & \
     YYCAST(int, (yymask) >> ((YYCAST(unsigned, yyvalue) - (yyfirst)) & 63) & 1))
#define YYIN_SET(yysets, yybit) \
    (YYLIKELY(YYCAST(unsigned, yychar) < sizeof(yysets)) && ((yysets)[yychar] & (yybit)))

#if YYLOCATIONS && YYOWN_LOCATING
static YYINLINE void yylocate_units(yyparser *yyp YYUNUSED, YYSTYPE *yyvsp YYUNUSED, YYLTYPE *yylsp,
                                    int yycount)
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
