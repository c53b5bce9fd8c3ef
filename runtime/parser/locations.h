#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif

#if YYSCAN_INCLUDES && YYPLAIN_LOCATIONS
#define YYLLOC_COPY_FILE(yyto, yyfrom) ((yyto).file = (yyfrom).file)
#elif YYSCAN_INCLUDES
#define YYLLOC_COPY_FILE(yyto, yyfrom) ((void)0)
#endif

/* The user's own macro runs on every reduction, as it may do anything. */
#ifdef YYLLOC_DEFAULT
#define YYOWN_LOCATING 1
#else
#define YYOWN_LOCATING 0
#define YYLLOC_DEFAULT(yywhole, yyrhs, yycount)                                           \
    do {                                                                                  \
        (yywhole).first_line =                                                            \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_line : YYRHSLOC(yyrhs, 0).last_line;     \
        (yywhole).first_column =                                                          \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_column : YYRHSLOC(yyrhs, 0).last_column; \
        (yywhole).last_line = YYRHSLOC(yyrhs, yycount).last_line;                         \
        (yywhole).last_column = YYRHSLOC(yyrhs, yycount).last_column;                     \
        YYIF_INCLUDES(YYLLOC_COPY_FILE(yywhole, YYRHSLOC(yyrhs, (yycount) ? 1 : 0));)     \
    } while (0)
#endif

#if YYLINES && YYTREE
#define YYFIRST_LOCATION = {1, 1, 1, 1, 0, 0, 0}
#elif YYPLAIN_LOCATIONS && YYSCAN_INCLUDES
#define YYFIRST_LOCATION = {1, 1, 1, 1, ""}
#elif YYPLAIN_LOCATIONS
#define YYFIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYFIRST_LOCATION
#endif

/* Never written. They are not const because C++ would then want an initialiser. */
static YYLTYPE yyzero_location YYUNUSED;
static YYLTYPE yyfirst_location YYUNUSED YYFIRST_LOCATION;
