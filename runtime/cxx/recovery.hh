#if YYLAC
#if YYTRACING
#define YYTRACE_TRIAL(yywords) \
    static_cast<void>(yyparser.yydebug_ && (*yyparser.yycdebug_ << yywords))
#else
#define YYTRACE_TRIAL(yywords) static_cast<void>(0)
#endif

/* Lookahead correction: a trial parse, whose states lie above what it has left of the stack. */
bool YYPARSER::yyrun::yywould_shift(int yysymbol) const
{
    const yyslot *yyreal = yystack.yytop;
    int yyaction = yytable_action(yyreal->yynumber, yysymbol);
    YYTRACE_TRIAL("LAC: checking lookahead " << symbol_name(YYCAST(symbol_kind_type, yysymbol))
                                             << ':');
    for (yytrial.clear(); yyaction < 0; yyaction = yytable_action(yytrial.back(), yysymbol)) {
        int yyleft = yyrule_length[-yyaction];
        for (; yyleft > 0 && !yytrial.empty(); yyleft--)
            yytrial.pop_back();
        yyreal -= yyleft;
        yytrial.push_back(
            yytable_goto(yytrial.empty() ? yyreal->yynumber : yytrial.back(), -yyaction));
        YYTRACE_TRIAL(" R" << -yyaction << " G" << yytrial.back());
    }
    if (yyaction > 0)
        YYTRACE_TRIAL(" S" << yyaction << '\n');
    else
        YYTRACE_TRIAL(" Err\n");
    return yyaction > 0;
}

/* A token is tried once, until the next shift. */
bool YYPARSER::yyrun::yyverify()
{
    YYTRACE_TRIAL("LAC: initial context established for " << yylookahead.name() << '\n');
    yyverified = true;
    return yywould_shift(yylookahead.kind());
}

void YYPARSER::yyrun::yyforget(const char *yywhy YYUNUSED)
{
    if (yyverified)
        YYTRACE_TRIAL("LAC: initial context discarded due to " << yywhy << '\n');
    yyverified = false;
}
#endif

#if YYMESSAGES != YYSTYLE_SIMPLE
int YYPARSER::context::expected_tokens(symbol_kind_type yyfound[], int yyroom) const
{
    int yycount = 0;
    for (int yysymbol = 0; yysymbol < YYNTOKENS; yysymbol++) {
#if YYLAC
        if (yysymbol == 1 || yysymbol == 2 || !yyof.yywould_shift(yysymbol))
#else
        if (yysymbol == 1 || yytable_listed(yyof.yystack.yytop->yynumber, yysymbol, 0) == 0)
#endif
            continue;
        if (yyfound && yycount == yyroom)
            return 0;
        if (yyfound)
            yyfound[yycount] = YYCAST(symbol_kind_type, yysymbol);
        yycount++;
    }
    if (yyfound && yycount == 0 && yyroom > 0)
        yyfound[0] = YYCAST(symbol_kind_type, YYNO_TOKEN);
    return yycount;
}
#endif

#if YYMESSAGES != YYSTYLE_SIMPLE && YYMESSAGES != YYSTYLE_CUSTOM
std::string YYPARSER::yysyntax_error_(const context &yyctx) const
{
    /* Whole sentences, because they are the keys of their translations. */
    const char *const yyformats[] = {
        YY_("syntax error"),
        YY_("syntax error, unexpected %s"),
        YY_("syntax error, unexpected %s, expecting %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s or %s"),
        YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s")};
    symbol_kind_type yytokens[5] = {yyctx.token()};
    const int yycount = yyctx.lookahead().empty() ? 0 : 1 + yyctx.expected_tokens(yytokens + 1, 4);
    std::string yymessage;
    int yyused = 0;
    for (const char *yyat = yyformats[yycount]; *yyat; yyat++) {
        if (yyat[0] == '%' && yyat[1] == 's' && yyused < yycount) {
            yymessage += symbol_name(yytokens[yyused++]);
            yyat++;
        } else {
            yymessage += *yyat;
        }
    }
    return yymessage;
}
#endif

/* Reports the error that the event stands for, and shifts `error`. False to give up. */
YYCOLD bool YYPARSER::yyrecover(yyrun *yyp)
{
    if (yyp->yyevent == YYEVENT_RAISED_ERROR) {
        yyp->yypop_rule();
    } else if (yyp->yyevent == YYEVENT_WRONG_TOKEN && yychar == YYERROR_CODE) {
        yyla.kind_ = YYCAST(symbol_kind_type, 2); /* The lexer has reported it. */
    } else if (yyp->yyevent != YYEVENT_REPORTED) {
#if YYLAC && YYTRACING
        /* An error that %nonassoc causes needs no trial. */
        if (!yyla.empty() && !yyp->yyverified &&
            yytable_listed(yyp->yystack.yytop->yynumber, yychar, 1) != 0)
            yyp->yyverify();
#endif
        if (yyerrstatus_ == 0) {
            yynerrs_++;
#if YYMESSAGES == YYSTYLE_CUSTOM
            report_syntax_error(context(*yyp, yyla));
#elif YYMESSAGES == YYSTYLE_SIMPLE
            error(YYIF_LOCATIONS(yyla.location, ) std::string(YY_("syntax error")));
#else
            error(YYIF_LOCATIONS(yyla.location, ) yysyntax_error_(context(*yyp, yyla)));
#endif
        }
#if YYRESUMES
        YYIF_LOCATIONS(yyp->yyerror_range[1].location = yyla.location;)
        /* A token that has already failed is dropped, so that recovery gets ahead. */
        if (yyerrstatus_ == 3 && yychar == 0)
            return false;
        if (yyerrstatus_ == 3) {
            yyp->yydiscard_token("Error: discarding");
            yyla.clear();
        }
#endif
    }
    yyerrstatus_ = 3;
    yyslot *&yytop = yyp->yystack.yytop;
    while (YYIF_RESUMES(yyerror_target(yytop->yynumber) == 0 &&) yytop != yyp->yystack.yybottom) {
#if YYLOCATIONS && YYRESUMES
        yyp->yyerror_range[1].location = yytop->location;
#endif
        yyp->yypop("Error: popping");
        yyp->yytrace_stack();
    }
#if YYRESUMES
    yyp->yystate_to_resume = yyerror_target(yytop->yynumber);
    if (yyp->yystate_to_resume == 0)
        return false;
#if YYLOCATIONS
    location_type yyspan = location_type();
    yyp->yyerror_range[2].location = yyla.location;
    YYLLOC_DEFAULT(yyspan, yyp->yyerror_range, 2);
    yytop[1].location = std::move(yyspan);
#endif
    YYIF_LAC(yyp->yyforget("error recovery");)
#if YYVARIANT
    YYMAKE_ERROR_VALUE(yytop[1].value);
#else
    yytop[1].value = value_type();
#endif
    (++yytop)->yyowner = YYERROR_CODE;
    YYWHEN_TRACING(yyp->yytrace("Shifting", *yytop));
    if (yytop >= yyp->yylimit)
        yyp->yygrow();
    return true;
#else
    return false;
#endif
}
