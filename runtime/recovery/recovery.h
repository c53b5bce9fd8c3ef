/* Reporting a syntax error, and yacc's recovery from it. Each function returns YYGO_ON once it
 * has resumed the parse, and otherwise the parse's result. */

static YYCOLD int yyno_memory(yyparse_state *yyp)
{
    yytell_user(yyp, YY_("memory exhausted"));
    return 2;
}

/* Pops the stack to a state that shifts `error`, and shifts it. */
static YYCOLD int yyshift_error(yyparse_state *yyp)
{
    YYPARAMETERS
    int yystate;
    yyp->yyrecovering = YYJUST_FAILED;
    while ((yystate = yyerror_target(yyp->yytop)) == 0) {
        if (yyp->yytop == yyp->yyss)
            return 1;
        YYIF_LOCATIONS(yyp->yyerror_range[1] = *YYLOCATION_AT(yyp->yytop);)
        yypop_symbol(yyp, "Error: popping");
        YYIF_TRACING(yytrace_stack(yyp, yyp->yytop));
    }
#if YYLAC
    yylac_forget(yyp, "error recovery");
#endif
    *++yyp->yytop = YYSLOT(yystate, 0);
    *YYVALUE_AT(yyp->yytop) = yylval;
#if YYLOCATIONS
    {
        YYLTYPE *yylsp = YYLOCATION_AT(yyp->yytop);
        YYSTYPE *yyvsp YYUNUSED = YYVALUE_AT(yyp->yytop);
        const int yyn YYUNUSED = 0;
        yyp->yyerror_range[2] = yylloc;
        YYLLOC_DEFAULT((*yylsp), (yyp->yyerror_range), 2);
    }
#endif
    YYIF_TRACING(yytrace_symbol(yyp, "Shifting", 1,
                                YYVALUE_AT(yyp->yytop) YYAND_LOCATION(YYLOCATION_AT(yyp->yytop))));
    if (yyp->yytop >= yyp->yylimit && !yygrow_stack(yyp))
        return yyp->yyevent == YYEVENT_ABORT ? 1 : yyno_memory(yyp);
    yyresume_in(yyp, yystate);
    return YYGO_ON;
}

#if YYMESSAGES == YYSTYLE_CUSTOM
static int yyreport_syntax_error(const yypcontext_t *yyctx YYAND_DECLARED_PARAMETERS);
#endif

/* Counts and reports an error at the held token. Returns 0, or YYENOMEM. */
static YYCOLD int yyannounce_error(yyparse_state *yyp)
{
#if YYMESSAGES == YYSTYLE_SIMPLE
    yynerrs++;
    yytell_user(yyp, YY_("syntax error"));
    return 0;
#else
    YYPARAMETERS
    yypcontext_t yyctx;
    yyctx.yyof = yyp;
    yyctx.yytoken =
        yychar == YYNO_TOKEN ? YYCAST(yysymbol_kind_t, YYNO_TOKEN) : YYTRANSLATE(yychar);
    YYIF_LOCATIONS(yyctx.yyat = &yylloc;)
    yynerrs++;
#if YYMESSAGES == YYSTYLE_CUSTOM
    return yyreport_syntax_error(&yyctx YYAND_PARAMETERS) == YYENOMEM ? YYCAST(int, YYENOMEM) : 0;
#else
    return yyreport_in_detail(&yyctx);
#endif
#endif
}

/* After the report: a token that has already failed is dropped, so that recovery gets ahead. */
static YYCOLD int yyuse_error_rules(yyparse_state *yyp)
{
    YYIF_LOCATIONS(yyp->yyerror_range[1] = yylloc;)
    if (yyp->yyrecovering == YYJUST_FAILED && yychar == 0)
        return 1;
    if (yyp->yyrecovering == YYJUST_FAILED && yychar > 0) {
        yydiscard_lookahead(yyp, "Error: discarding");
        yychar = YYNO_TOKEN;
    }
    return yyshift_error(yyp);
}

#if YYMENDS
static int yymend(yyparse_state *yyp);
#endif

static YYCOLD int yysyntax_error(yyparse_state *yyp)
{
#if YYSCANNER
    YYPARAMETERS
    if (yyinput->yyfailure)
        return 2;
#endif
#if YYMENDS
    return yymend(yyp);
#else
    if (yychar == YYERROR_CODE) { /* The lexer has reported it. */
        yychar = YYUNDEF_CODE;
        YYIF_LOCATIONS(yyp->yyerror_range[1] = yylloc;)
        return yyshift_error(yyp);
    }
#if YYLAC
    if (yychar != YYNO_TOKEN && yylac_verify(yyp, yyp->yytop, yychar) == YYEVENT_NO_MEMORY)
        return yyno_memory(yyp);
#endif
    if (yyp->yyrecovering == 0 && yyannounce_error(yyp) == YYENOMEM)
        return yyno_memory(yyp);
    return yyuse_error_rules(yyp);
#endif
}
