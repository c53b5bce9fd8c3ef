/* The messages of parse.error verbose and detailed. */

#ifndef yystrlen
static YYUNUSED YYPTRDIFF_T yystrlen(const char *yystring)
{
    YYPTRDIFF_T yylength = 0;
    while (yystring[yylength])
        yylength++;
    return yylength;
}
#endif

#ifndef yystpcpy
static YYUNUSED char *yystpcpy(char *yyto, const char *yystring)
{
    for (; *yystring; yystring++)
        *yyto++ = *yystring;
    *yyto = '\0';
    return yyto;
}
#endif

#if YYMESSAGES == YYSTYLE_VERBOSE && !defined yytnamerr
/* Whether the name is in double quotes that it does not need. */
static int yyneedless_quotes(const char *yyname)
{
    if (*yyname != '"')
        return 0;
    for (yyname++; *yyname != '"'; yyname++)
        if (!*yyname || *yyname == '\'' || *yyname == ',' || (*yyname == '\\' && *++yyname != '\\'))
            return 0;
    return 1;
}

static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyname)
{
    YYPTRDIFF_T yylength = 0;
    if (!yyneedless_quotes(yyname))
        return yyto ? yystpcpy(yyto, yyname) - yyto : yystrlen(yyname);
    for (yyname++; *yyname != '"'; yyname++, yylength++) {
        yyname += *yyname == '\\';
        if (yyto)
            yyto[yylength] = *yyname;
    }
    if (yyto)
        yyto[yylength] = '\0';
    return yylength;
}
#endif

/* Writes a token's name, unless `yyto` is null, and returns its length. */
static ptrdiff_t yywrite_name(yyparse_state *yyp YYUNUSED, char *yyto, yysymbol_kind_t yysymbol)
{
#if YYMESSAGES == YYSTYLE_VERBOSE
    YYPARAMETERS
    return YYCONVERT(ptrdiff_t, yytnamerr(yyto, yytname[yysymbol]));
#else
    const char *yyname = yysymbol_name(yysymbol);
    return yyto ? yystpcpy(yyto, yyname) - yyto : YYCONVERT(ptrdiff_t, yystrlen(yyname));
#endif
}

/* Whole sentences, because they are the keys of their translations. */
static const char *yymessage_format(int yycount)
{
    switch (yycount) {
    case 0:
        return YY_("syntax error");
    case 1:
        return YY_("syntax error, unexpected %s");
    case 2:
        return YY_("syntax error, unexpected %s, expecting %s");
    case 3:
        return YY_("syntax error, unexpected %s, expecting %s or %s");
    case 4:
        return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    default:
        return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
    }
}

/* Called twice, to measure and then to write, which a user's yytnamerr may rely on. */
static ptrdiff_t yywrite_message(yyparse_state *yyp, char *yyto, const yysymbol_kind_t *yytokens,
                                 int yycount)
{
    const char *yyformat = yymessage_format(yycount);
    ptrdiff_t yylength = 0;
    int yyused = 0;
    do {
        if (yyformat[0] == '%' && yyformat[1] == 's' && yyused < yycount) {
            yylength += yywrite_name(yyp, yyto ? yyto + yylength : yyto, yytokens[yyused++]);
            yyformat++;
        } else if (yyto) {
            yyto[yylength++] = *yyformat;
        } else {
            yylength++;
        }
    } while (*yyformat++);
    return yylength;
}

/* The message, which lasts until the next; or null without memory. */
static YYCOLD const char *yycompose_message(yyparse_state *yyp)
{
    yysymbol_kind_t yytokens[5];
    char *yymessage = YYNULL;
    int yycount = 0;
    yyrelease(yyp, yyp->yylong_message);
    yyp->yylong_message = YYNULL;
    yytokens[0] = yyheld_symbol(yyp);
    if (YYCAST(int, yytokens[0]) != YYNO_TOKEN) {
#if YYLAC
        YYDPRINTF((stderr, "Constructing syntax error message\n"));
#endif
        yycount = 1 + yylist_expected(yyp, yytokens + 1, 4);
#if YYLAC
        if (yycount == 1)
            YYDPRINTF((stderr, "No expected tokens.\n"));
#endif
    }
    if (yycount >= 0) {
        const size_t yybytes = YYCAST(size_t, yywrite_message(yyp, YYNULL, yytokens, yycount));
        yymessage = yyp->yyshort_message;
        if (yybytes > sizeof yyp->yyshort_message)
            yymessage = yyp->yylong_message = YYCAST(char *, yyallocate(yyp, yybytes));
    }
    if (yymessage)
        yywrite_message(yyp, yymessage, yytokens, yycount);
    return yymessage;
}
