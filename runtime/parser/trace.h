/* The trace that yydebug turns on. */
#if YYTRACING
#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

int yydebug;

#define YYIF_TRACING(yycall)     \
    do {                         \
        if (YYUNLIKELY(yydebug)) \
            yycall;              \
    } while (0)

#if YYLOCATIONS
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yyat) YY_LOCATION_PRINT(yyfile, *(yyat))
#elif !defined YYLOCATION_PRINT && YYPLAIN_LOCATIONS
/* As line.column, then as much of the end as differs. A negative part is unknown. */
static YYUNUSED void yyprint_location(FILE *yyo, YYLTYPE const *yyat)
{
    const int yyend = yyat->last_column == 0 ? 0 : yyat->last_column - 1;
    if (yyat->first_line >= 0)
        YYFPRINTF(yyo, "%d", yyat->first_line);
    if (yyat->first_line >= 0 && yyat->first_column >= 0)
        YYFPRINTF(yyo, ".%d", yyat->first_column);
    if (yyat->last_line < 0)
        return;
    if (yyat->first_line < yyat->last_line)
        YYFPRINTF(yyo, "-%d", yyat->last_line);
    if (yyend >= 0 && yyat->first_line < yyat->last_line)
        YYFPRINTF(yyo, ".%d", yyend);
    else if (yyend >= 0 && yyat->first_column < yyend)
        YYFPRINTF(yyo, "-%d", yyend);
}
#define YYLOCATION_PRINT yyprint_location
#elif !defined YYLOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yyat) ((void)0)
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(yyfile, yyat) YYLOCATION_PRINT(yyfile, &(yyat))
#endif
#endif

#if YYPRINTERS
static void yyprint_value(yyparse_state *yyp, FILE *yyo, int yysymbol,
                          YYSTYPE const *yyvaluep YYAND_LOCATION(YYLTYPE const *yylocationp));
#endif

static YYCOLD void
yytrace_symbol(yyparse_state *yyp YYUNUSED, const char *yytitle, int yysymbol,
               YYSTYPE const *yyvalue YYUNUSED YYAND_LOCATION(YYLTYPE const *yyat YYUNUSED))
{
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yysymbol < YYNTOKENS ? "token" : "nterm",
              yysymbol_name(YYCAST(yysymbol_kind_t, yysymbol)));
#if YYLOCATIONS
    YYLOCATION_PRINT(stderr, yyat);
    YYFPRINTF(stderr, ": ");
#endif
#if YYPRINTERS
    yyprint_value(yyp, stderr, yysymbol, yyvalue YYAND_LOCATION(yyat));
#endif
    YYFPRINTF(stderr, ")\n");
}

static YYCOLD void yytrace_token(yyparse_state *yyp, const char *yytitle, int yytoken)
{
    yytrace_symbol(yyp, yytitle, YYTRANSLATE(yytoken), &yylval YYAND_LOCATION(&yylloc));
}

static YYCOLD YYUNUSED void yytrace_lookahead(yyparse_state *yyp, int yytoken)
{
    if (yytoken == 0)
        YYFPRINTF(stderr, "Now at end of input.\n");
    else
        yytrace_token(yyp, "Next token is", yytoken);
}

#if YYFULL_TRACE
static YYCOLD void yytrace_stack(const yyparse_state *yyp, const yyslot *yytop)
{
    YYFPRINTF(stderr, "Stack now");
    for (const yyslot *yyat = yyp->yyss; yyat <= yytop; yyat++)
        YYFPRINTF(stderr, " %d", YYSTATE_OF(*yyat));
    YYFPRINTF(stderr, "\n");
}
#endif

static YYCOLD YYUNUSED void yytrace_state(const yyparse_state *yyp, const yyslot *yytop)
{
    YYFPRINTF(stderr, "Entering state %d\n", YYSTATE_OF(*yytop));
    yytrace_stack(yyp, yytop);
}

static YYCOLD YYUNUSED void yytrace_rule(yyparse_state *yyp YYUNUSED, const yyslot *yytop YYUNUSED,
                                         int yyrule, int yylength YYUNUSED)
{
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyrule,
              YYCONVERT(int, yyrule_line[yyrule]));
#if YYFULL_TRACE
    for (const yyslot *yyat = yytop - yylength + 1; yyat <= yytop; yyat++) {
        YYFPRINTF(stderr, "   $%d ", yylength - YYCONVERT(int, yytop - yyat));
        yytrace_symbol(yyp, "=", yystate_symbol[YYSTATE_OF(*yyat)],
                       YYVALUE_AT(yyat) YYAND_LOCATION(YYLOCATION_AT(yyat)));
    }
#endif
}

static YYCOLD YYUNUSED void yytrace_result(yyparse_state *yyp, YYSTYPE const *yyvsp, int yyrule)
{
    yytrace_symbol(yyp, "-> $$ =", yyr1[yyrule + 1],
                   yyvsp YYAND_LOCATION(yyp->yyls + (yyvsp - yyp->yyvs)));
}
#else
#define YYIF_TRACING(yycall) ((void)0)
#endif

#define YYDPRINTF(yyarguments) YYIF_TRACING(YYFPRINTF yyarguments)
