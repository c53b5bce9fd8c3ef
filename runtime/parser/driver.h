/* Starts the states, and deals with the events for which they return. */

#if YYINITIAL_ACTION
static yystate_code yyinitial_action;
#endif

static YYINLINE void yystart_parse(yyparse_state *yyp)
{
    YYDPRINTF((stderr, "Starting parse\n"));
#ifdef YYCOUNTERS
    yystart_counting();
#endif
    yyempty_stack(yyp);
    yychar = YYNO_TOKEN;
#if YYPURE
    yylval = yyzero_value;
#endif
#if YYPURE || YYPUSH
    yynerrs = 0;
#endif
    yyp->yyrecovering = 0;
    *yyp->yyvs = yyzero_value;
    YYIF_LOCATIONS(*yyp->yyls = yyp->yyerror_range[0] = yylloc;)
#if YYLAC
    yyp->yyverified = YYNO_TOKEN;
#endif
#if YYMENDS
    yymend_start(yyp);
#endif
#if YYINITIAL_ACTION
    yyp->yynext = yyinitial_action;
#else
    yyp->yynext = YYFIRST_CODE;
    yyp->yyentry = YYFIRST_ENTRY;
#endif
}

static int yyhandle_event(yyparse_state *yyp)
{
    switch (yyp->yyevent) {
    case YYEVENT_ACCEPT:
        return 0;
    case YYEVENT_ABORT:
        return 1;
    case YYEVENT_NO_MEMORY:
        return yyno_memory(yyp);
    case YYEVENT_SYNTAX_ERROR:
        return yysyntax_error(yyp);
    case YYEVENT_RAISED_ERROR:
        yynerrs++;
        YYIF_TRACING(yytrace_stack(yyp, yyp->yytop));
        return yyshift_error(yyp);
    case YYEVENT_BACKUP:
#if YYLAC
        yylac_forget(yyp, "YYBACKUP");
#endif
        yyresume_in(yyp, YYSTATE_OF(*yyp->yytop));
        return YYGO_ON;
    default:
        return YYGO_ON;
    }
}

/* The C stack is measured from this function's frame, so that must not be a large one. */
#if YYPUSH
#define YYDRIVER YYINLINE
#else
#define YYDRIVER YYNOINLINE
#endif

static YYDRIVER int yyrun_states(yyparse_state *yyp)
{
    int yyresult;
    do {
        yyp->yyevent = YYEVENT_RETURN;
        YYMARK_DEPTH();
        yyresult = yyp->yynext(yyp, yyp->yytop,
                               YYVALUE_AT(yyp->yytop) YYAND_LOCATION(YYLOCATION_AT(yyp->yytop))
                                   YYAND_PURE(yychar));
#if YYPUSH
#if YYMENDS
        if (yyp->yyevent == YYEVENT_PAUSE && YYUNLIKELY(YYQUEUED(yyp)) && yymend_supply(yyp))
            yyp->yyevent = YYEVENT_RESUME;
#endif
        if (YYLIKELY(yyp->yyevent == YYEVENT_PAUSE))
            return YYPUSH_MORE;
#endif
        if (yyp->yyevent == YYEVENT_RETURN)
            break;
        yyresult = yyp->yyevent == YYEVENT_ACCEPT ? 0 : yyhandle_event(yyp);
#if YYPUSH && YYMENDS
        if (yyresult == YYPUSH_MORE)
            return YYPUSH_MORE;
#endif
        if (yyresult != YYGO_ON)
            yydiscard_all(yyp);
    } while (yyresult == YYGO_ON);
#if YYMENDS
    yymend_finish(yyp);
#endif
    yyfree_stack(yyp);
#if YYPUSH
    yyempty_stack(yyp);
    yyp->yywaiting = 0;
#endif
    return yyresult;
}
