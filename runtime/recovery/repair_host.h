/* What the repair search asks of the parser. */

typedef yyparse_state yyrepair_host;

/* The rule that the state reduces without reading a token, or 0. */
static int yytable_only_rule(int yystate)
{
    return yyaction_base[yystate] == 0 ? YYCONVERT(int, yydefault_rule[yystate]) : 0;
}

static const char *yyrepair_name(int yysymbol)
{
    const char *yyname = yyrepair_names[yysymbol];
    return yyname ? yyname : yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol));
}
