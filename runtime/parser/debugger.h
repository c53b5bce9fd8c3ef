#if YYPURE && defined __GNUC__ && !defined __OPTIMIZE__
/* For a debugger, each action gets variables named as yyparse's, with their values on entry. The
 * macros still lead to the real ones, and YYAS_VARIABLE(x) turns one into "x = the real one". */
#undef yylval
#undef yynerrs
#define yylval ((void)yylval, yyp)->yytoken_value[0]
#if YYPUSH
#define yynerrs ((void)yynerrs, yyp)->yynerrs
#else
#define yynerrs ((void)yynerrs, yyp)->yyerror_count[0]
#endif
#if YYLOCATIONS
#undef yylloc
#define yylloc ((void)yylloc, yyp)->yytoken_location[0]
#endif
#define YYWITHOUT_CAST(yytype)
#define YYAS_ASSIGNMENT(yyname, yystate) YYWITHOUT_CAST yyname YYUNUSED = yystate
#ifdef __cplusplus
#define YYAS_VARIABLE(yymacro) &YYAS_ASSIGNMENT yymacro
#else
#define YYAS_VARIABLE(yymacro) YYAS_ASSIGNMENT yymacro
#endif
#define YYDEBUGGER_VARIABLES                       \
    YYSTYPE YYAS_VARIABLE(yylval);                 \
    YYIF_LOCATIONS(YYLTYPE YYAS_VARIABLE(yylloc);) \
    int YYAS_VARIABLE(yynerrs);
#else
#define YYDEBUGGER_VARIABLES
#endif
