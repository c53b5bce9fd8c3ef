/* A null name is left to yysymbol_name, which translates it. */
static const char *yyrepair_name(int yysymbol)
{
    const char *yyname = yyrepair_names[yysymbol];
    return yyname ? yyname : yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol));
}
