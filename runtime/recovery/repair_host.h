/* What the repair search asks of the parser. */

typedef yyparse_state yyrepair_host;

static void *yyrepair_allocate(yyparse_state *yyp YYUNUSED, size_t yybytes)
{
    YYPARAMETERS
    return YYMALLOC(yybytes);
}

static void yyrepair_free(yyparse_state *yyp YYUNUSED, void *yyblock)
{
    YYPARAMETERS
    if (yyblock)
        YYFREE(yyblock);
}

/* The rule that the state reduces without reading a token, or 0. */
static int yytable_only_rule(int yystate)
{
    return yyaction_base[yystate] == 0 ? YYCAST(int, yydefault_rule[yystate]) : 0;
}

static const char *yyrepair_name(int yysymbol)
{
    const char *yyname = yyrepair_names[yysymbol];
    return yyname ? yyname : yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol));
}
