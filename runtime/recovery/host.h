/* What recovery asks of the parser. pici has its own answers. */

typedef yyparse_state yyrepair_host;

#define yyhost_token_count(yyhost) ((void)(yyhost), YYNTOKENS)
#define yyhost_final_state(yyhost) ((void)(yyhost), YYFINAL)
#define yyhost_action(yyhost, yystate, yysymbol) ((void)(yyhost), yytable_action(yystate, yysymbol))
#define yyhost_falls_back(yyhost, yystate, yysymbol) yytable_falls_back(yystate, yysymbol)
#define yyhost_goto(yyhost, yystate, yyrule) ((void)(yyhost), yytable_goto(yystate, yyrule))
#define yyhost_rule_length(yyhost, yyrule) YYCONVERT(int, yyrule_length[yyrule])
#define yyhost_insert_cost(yyhost, yysymbol) YYCONVERT(int, yyinsert_cost[yysymbol])
#define yyhost_likely_token(yyhost, yyrank) YYCONVERT(int, yylikely_tokens[yyrank])
#define yyhost_symbol(yyhost, yystate) yystate_symbol[yystate]
#define yyhost_code(yyhost, yysymbol) YYCONVERT(int, yytoken_code_of[yysymbol])
#define yyhost_role(yyhost, yysymbol) ((void)(yyhost), YYCONVERT(int, yytoken_role[yysymbol]))

#if YYREPAIRS || YYRICH
/* The rule that the state reduces without reading a token, or 0. */
static int yyhost_only_rule(const yyrepair_host *yyhost YYUNUSED, int yystate)
{
    return yyaction_base[yystate] == 0 ? YYCONVERT(int, yydefault_rule[yystate]) : 0;
}
#endif
