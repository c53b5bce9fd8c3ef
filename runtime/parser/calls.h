/* The calls of the user's functions, which may be macros that name the parser's parameters. */

static YYCOLD void yytell_user(yyparse_state *yyp YYUNUSED, const char *yymessage YYUNUSED)
{
    YYPARAMETERS
    YYCALL_ERROR(yymessage);
}

#if !YYPUSH
static YYINLINE int yycall_lexer(yyparse_state *yyp YYUNUSED)
{
    YYPARAMETERS
    int yytoken;
    YYDPRINTF((stderr, "Reading a token\n"));
    yytoken = YYCALL_LEX();
    YYKEEP_PARAMETERS
    return YYUNLIKELY(yytoken < 0) ? 0 : yytoken;
}
#endif
