/* What actions can see of the parse. */
#define yyla (yyp->yylookahead)
#define yylen (yyp->yylength)
#define yynerrs_ (yyp->yyerrors)
#define yyerrstatus_ (yyp->yyrecovering)
#define yystack_ (yyrun::yyview{yyp->yystack.yybottom, yyp->yystack.yytop})
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear())
#define YYRECOVERING() (yyerrstatus_ != 0)
#define YYLEAVE(yywhy) return (yyp->yyevent = (yywhy))
#define YYACCEPT YYLEAVE(YYEVENT_ACCEPT)
#define YYABORT YYLEAVE(YYEVENT_ABORT)
#define YYERROR YYLEAVE(YYEVENT_RAISED_ERROR)
#define YYCDEBUG               \
    if (YYTRACING && yydebug_) \
    *yycdebug_

/* Each function of the states specialises one member template, so the header need not list them.
 * Its name is a type that other files cannot see, which makes the function local too. */
#define YYSTEP(yyattributes, yyname) \
    template <>                      \
    yyattributes int YYPARSER::yystep<yyname>(yyrun * yyp YYUNUSED, yyslot * yytop YYUNUSED)
#define YYDECLARE_STEP(yyattributes, yyname) \
    namespace                                \
    {                                        \
    struct yyname;                           \
    }                                        \
    YYSTEP(yyattributes YYUNUSED, yyname)
YYDECLARE_STEP(, yyframe);

#if YYSPLIT
#define YYGOTO(yyname) return yystep<yyname>(yyp, yytop)
#define YYGO_ON_AT(yyname) \
    return yyp->yynext = &YYPARSER::yystep<yyname>, yyp->yyevent = YYEVENT_GO_ON
#define YYGO_TO_FRAME()          \
    yyp->yystate_to_resume = -1; \
    YYGO_ON_AT(yyframe)
#define YYCHECK_DEPTH(yyname) \
    if (YYTOO_DEEP())         \
        YYGO_ON_AT(yyname);
#endif

void YYPARSER::yyrun::yystart()
{
    yyslot &yybase = *yystack.yybottom;
    yybase.yynumber = yybase.yyclass = 0;
    yybase.yyowner = YYNO_TOKEN;
    YYIF_PLAIN(yybase.value = yylookahead.value;)
    YYIF_LOCATIONS(yybase.location = yylookahead.location;)
    YYIF_SPLIT(yynext = &YYPARSER::yystep<yyframe>;)
}

/* The states switch on the symbol's kind, which the token itself holds. */
#define yychar YYCAST(int, yyla.kind_)

YYNOINLINE void YYPARSER::yyread(yyrun *yyp)
{
    YYTRACE("Reading a token\n");
#if YYTOKEN_CONSTRUCTOR
    symbol_type yytoken(YYCALL_LEX());
    yyla.move(yytoken);
#else
    yyla.kind_ = yytranslate_(YYCALL_LEX());
#endif
}

#define YYREAD() yyread(yyp)
#define YYREVIEW() YYREAD_IF(yychar == YYNO_TOKEN)
#define YYIS_ODD() YYUNLIKELY(yychar <= YYERROR_CODE)
#define YYREJECT_TOKEN() YYLEAVE(YYEVENT_WRONG_TOKEN)
#define YYFAIL_BLINDLY() YYLEAVE(YYEVENT_SYNTAX_ERROR)
#define YYFINISH() YYLEAVE(YYEVENT_ACCEPT)
#define YYSCREEN()                                                        \
    YYIF_FULL_TRACE(YYWHEN_TRACING(yyp->yytrace_token("Next token is"));) \
    if (YYUNLIKELY(yychar == YYERROR_CODE))                               \
    YYREJECT_TOKEN()
#define YYVERIFY()                            \
    if (!yyp->yyverified && !yyp->yyverify()) \
        YYREJECT_TOKEN();

#define YYCLASS_OF(yyof) YYCAST(int, (yyof).yyclass)
#define YYSTORE(yystate, yyof_class)                                   \
    YYIF_FULL_TRACE(yytop->yynumber = YYCAST(yystate_number, yystate); \
                    YYWHEN_TRACING(yyp->yytrace_state());)             \
    yytop->yynumber = YYCAST(yystate_number, yystate), yytop->yyclass = (yyof_class)

#define YYMAKE_ROOM()                      \
    if (YYUNLIKELY(yytop >= yyp->yylimit)) \
        yytop = yyp->yygrow();
#if YYGUARDED
#define YYCHECK(yystate)
#define YYGUARD() YYMAKE_ROOM()
#else
#define YYCHECK(yystate) YYMAKE_ROOM()
#define YYGUARD()
#endif

#define YYMOVE_TOP(yycount) yyp->yystack.yytop = yytop += (yycount)
/* The slot above the top has got its value. */
#define YYPUSHED(yykind)         \
    yytop[1].yyowner = (yykind); \
    YYMOVE_TOP(1)

#define YYSHIFT_BY(yykind, ...)                            \
    YYWHEN_TRACING(yyp->yytrace_token("Shifting"));        \
    YYIF_LOCATIONS(yytop[1].location = yyla.location;)     \
    __VA_ARGS__;                                           \
    YYPUSHED(yykind);                                      \
    YYIF_RESUMES(yyerrstatus_ -= yyerrstatus_ != 0;)       \
    YYIF_LAC(if (yyp->yyverified) yyp->yyforget("shift");) \
    yyla.kind_ = YYCAST(symbol_kind_type, YYNO_TOKEN)
#if YYVARIANT
#define YYSHIFT(yykind) YYSHIFT_BY(yykind, )
#define YYSHIFT_VALUE(yykind, ...) \
    YYSHIFT_BY(yykind, yyrun::yybox<__VA_ARGS__>::yypass(yytop[1].value, yyla.value))
#define YYSHIFT_ANY() YYSHIFT_BY(yychar, yyvisit(yychar, yymover{yytop[1].value, yyla.value}))
#else
#define YYSHIFT(yykind) YYSHIFT_BY(yykind, yytop[1].value = yyla.value)
#define YYSHIFT_ANY() YYSHIFT(yychar)
#endif

/* A reduction opens $$, starts its rule, runs the action, drops the values from the last to the
 * first, and closes $$ into the slot of the first. */
#define YYLOCATE(yyinto, yycount)                         \
    {                                                     \
        yyslot *const yyrhs YYUNUSED = yytop - (yycount); \
        YYLLOC_DEFAULT(yyinto, yyrhs, yycount);           \
    }                                                     \
    YYIF_RESUMES(yyp->yyerror_range[1].location = yyinto;)
#define YYSTART_RULE(yyrule, yycount)                   \
    const int yyn YYUNUSED = (yyrule) + 1;              \
    YYIF_LOCATIONS(YYLOCATE(yylhs.location, yycount))   \
    YYWHEN_TRACING(yyp->yytrace_rule(yyrule, yycount)); \
    yylen = (yycount)
#define YYPOP_RULE(yycount) \
    yylen = YYNO_RULE;      \
    YYMOVE_TOP(-(yycount))
#define YYPLACE() YYIF_LOCATIONS(yytop[1].location = std::move(yylhs.location))
#define YYNOTE_RESULT(yyrule, yyof) YYWHEN_TRACING(yyp->yytrace_result(yyrule, yyof))
#define YYEND_RULE(yyrule, yykind) \
    YYPUSHED(yykind);              \
    YYNOTE_RESULT(yyrule, *yytop)

#if YYVARIANT
#define YYOPEN() yyrun::yyno_result yylhs YYUNUSED
#define YYOPEN_VALUE(...) yyrun::yyresult<__VA_ARGS__> yylhs
/* Where a %destructor could tell when $$ is made or ends. */
#define YYOPEN_SYMBOL(yykind, ...)                    \
    symbol_type &yylhs = yyp->yyhead;                 \
    YYIF_LOCATIONS(yylhs.location = location_type();) \
    __VA_ARGS__;                                      \
    yylhs.kind_ = YYCAST(symbol_kind_type, yykind)
#define YYDROP(yyoffset, ...) yyrun::yybox<__VA_ARGS__>::yyend(yytop[yyoffset].value)
#define YYDISCARD(yyoffset) yyp->yydiscard(yytop[yyoffset])
#define YYCLOSE() YYPLACE()
#define YYCLOSE_VALUE() \
    YYPLACE();          \
    yylhs.value.yyplace(yytop[1].value)
#define YYCLOSE_SYMBOL()                                        \
    YYIF_LOCATIONS(yytop[1].location = yylhs.location;)         \
    yyvisit(yylhs.kind_, yymover{yytop[1].value, yylhs.value}); \
    yylhs.kind_ = YYCAST(symbol_kind_type, YYNO_TOKEN)
#else
#define YYOPEN() yyrun::yyresult yylhs = yyrun::yyresult()
#define YYOPEN_AS(yyoffset)                                   \
    yyrun::yyresult yylhs                                     \
    {                                                         \
        yytop[yyoffset].value YYAND_LOCATION(location_type()) \
    }
#define YYCLOSE() \
    YYPLACE();    \
    yytop[1].value = std::move(yylhs.value)
#endif

/* A rule without an action leaves its first value where it is. */
#define YYKEEP_FIRST(yyrule, yycount)                                      \
    {                                                                      \
        YYIF_LOCATIONS(location_type yyspan = location_type();)            \
        YYIF_LOCATIONS(YYLOCATE(yyspan, yycount))                          \
        YYWHEN_TRACING(yyp->yytrace_rule(yyrule, yycount));                \
        YYIF_LOCATIONS(yytop[1 - (yycount)].location = std::move(yyspan);) \
        YYNOTE_RESULT(yyrule, yytop[1 - (yycount)]);                       \
    }
#define YYKEPT(yycount, yykind) \
    yytop -= (yycount);         \
    YYPUSHED(yykind)

#if YYLOCATIONS
#undef YYSKIP_UNITS
#if YYLOCATES_UNITS
#define YYSKIP_UNITS(yycount)                            \
    for (int yyleft = (yycount); yyleft > 0; yyleft--) { \
        location_type yyspan = location_type();          \
        YYLOCATE(yyspan, 1)                              \
        yytop->location = std::move(yyspan);             \
    }                                                    \
    static_cast<void>(0)
#else
#define YYSKIP_UNITS(yycount) YYIF_RESUMES(yyp->yyerror_range[1].location = yytop->location)
#endif
#endif
