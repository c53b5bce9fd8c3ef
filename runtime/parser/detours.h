/* The rare calls from which a state goes on. Each leaves all the registers in the parser's state
 * and returns that, so its caller keeps nothing across it and needs no frame on the common path. */
#if defined __GNUC__ && __GNUC__ >= 8 && !defined __clang__
#define YYDETOUR static YYUNUSED YYCOLD __attribute__((__noipa__))
#else
#define YYDETOUR static YYUNUSED YYCOLD
#endif

static YYINLINE YYUNUSED yyparse_state *yypark(yyparse_state *yyp, yyslot *yytop)
{
    yyp->yytop = yytop;
    yyp->yytop_value = YYVALUE_AT(yytop);
    YYIF_LOCATIONS(yyp->yytop_location = YYLOCATION_AT(yytop);)
    return yyp;
}

#define YYTAKE_DETOUR(yycall)                                             \
    (yyp = (yycall), yytop = yyp->yytop,                                  \
     yyvsp = yyp->yytop_value YYAND_LOCATION(yylsp = yyp->yytop_location) \
                 YYAND_PURE(yychar = YYSAVED_TOKEN))

YYDETOUR yyparse_state *yygrow_on_detour(yyparse_state *yyp, yyslot *yytop YYAND_PURE(int yycode))
{
    YYIF_PURE(YYSAVED_TOKEN = yycode;)
    yygrow_stack(yyp, yytop);
    return yyp;
}
#define YYGROW() YYTAKE_DETOUR(yygrow_on_detour(yyp, yytop YYAND_PURE(yychar)))

#if !YYPUSH
YYDETOUR yyparse_state *yyreview_on_detour(yyparse_state *yyp, yyslot *yytop, int yycode)
{
    yyreview_token(yyp, yycode YYAND_AHEAD(yytop));
    return yypark(yyp, yytop);
}
#define YYREVIEW() YYTAKE_DETOUR(yyreview_on_detour(yyp, yytop, yychar))
#endif

#if YYTRACES_AHEAD
#if YYTRACING
YYDETOUR yyparse_state *yytrace_on_detour(yyparse_state *yyp, yyslot *yytop, int yyafter,
                                          int yycode)
{
    YYIF_PURE(YYSAVED_TOKEN = yycode;)
    yytrace_ahead(yyp, yytop, yycode, yyafter);
    return yypark(yyp, yytop);
}
#endif
#define YYTRACE_AHEAD(yyafter) \
    YYIF_TRACING(YYTAKE_DETOUR(yytrace_on_detour(yyp, yytop, yyafter, yychar)))
#endif
