/* Looking up the packed tables. An action is a state to shift to if positive, a rule to reduce by
 * if negative, and an error if zero. */

/* The action that the state lists for the token, else `yyotherwise`. */
static YYINLINE int yytable_listed(int yystate, int yysymbol, int yyotherwise)
{
    const int yyat = yyaction_base[yystate] + yysymbol;
    return yyaction_check[yyat] == yysymbol ? yyaction_value[yyat] : yyotherwise;
}

static YYUNUSED int yytable_action(int yystate, int yysymbol)
{
    return yytable_listed(yystate, yysymbol, -yydefault_rule[yystate]);
}

#if YYFALLBACKS
/* Whether the token is a keyword that the state treats just as the token that it falls back to. */
static YYUNUSED int yytable_falls_back(int yystate, int yysymbol)
{
    return yyfallback_of[yysymbol] != 0 &&
           yytable_action(yystate, yysymbol) == yytable_action(yystate, yyfallback_of[yysymbol]);
}
#endif

#if YYGOTO_TABLES
static YYINLINE YYUNUSED int yytable_goto(int yystate, int yyrule)
{
    const int yyat = yygoto_base[yyrule] + yystate;
    return yygoto_check[yyat] == yystate ? yygoto_value[yyat] : yygoto_default[yyrule];
}
#endif
