/* Pops the stack to a state that shifts `error`, and returns the state after that shift, or 0. */
static YYCOLD int yypop_to_error(yyparse_state *yyp)
{
    int yystate;
    while ((yystate = yyerror_target(yyp->yytop)) == 0 && yyp->yytop != yyp->yyss) {
        YYIF_LOCATIONS(yyp->yyerror_range[1] = *YYLOCATION_AT(yyp->yytop);)
        yypop_symbol(yyp, "Error: popping");
        YYIF_FULL_TRACE(YYIF_TRACING(yytrace_stack(yyp, yyp->yytop));)
    }
    return yystate;
}
