/* The stack of inputs. An include waits until the next match begins, so the action that asks for it
 * keeps its text. The input then trades places with the state's. */

enum { YYSCAN_UNINCLUDED = YYSCAN_UTF32 + 1, YYSCAN_RECENT_NAMES = 32 };

YYSCAN_INLINE void yyscan_swap(void *yyone, void *yyother, size_t yysize)
{
    while (yysize-- != 0) {
        const char yybyte = YYCAST(char *, yyone)[yysize];
        YYCAST(char *, yyone)[yysize] = YYCAST(char *, yyother)[yysize];
        YYCAST(char *, yyother)[yysize] = yybyte;
    }
}

#define YYSCAN_TRADE(yymember) \
    yyscan_swap(&yyinput->yymember, &yysource->yymember, sizeof yysource->yymember)

static void yyscan_trade(yyscan_state *yyinput, yyscansource *yysource)
{
    YYSCAN_TRADE(yyname);
    YYSCAN_TRADE(yycursor);
    YYSCAN_TRADE(yybegin);
    YYSCAN_TRADE(yyend);
    YYSCAN_TRADE(yyfinished);
#if YYLINES
    YYSCAN_TRADE(yyline);
    YYSCAN_TRADE(yycolumn);
    YYSCAN_TRADE(yypeeked);
#endif
    YYSCAN_TRADE(yyend_offset);
    YYSCAN_TRADE(yyhead);
    YYSCAN_TRADE(yyfile);
    YYSCAN_TRADE(yyfile_ended);
    YYSCAN_TRADE(yyby_line);
    YYSCAN_TRADE(yyfirst_position);
    YYSCAN_TRADE(yyend_position);
    YYSCAN_TRADE(yywindow);
    yyinput->yylimit = yyinput->yyfailure ? yyinput->yycursor : yyinput->yyend;
    yyinput->yydoomed_count = 0;
#if YYSCAN_MORE
    yyinput->yymore = 0;
#endif
}

/* Takes the first of the list. */
static void yyscan_drop_source(yyscanincludes *yyincludes, yyscansource **yylist)
{
    yyscansource *yysource = *yylist;
    *yylist = yysource->yynext;
    yyincludes->yydepth--;
    if (yysource->yyfile != YYNULL)
        fclose(yysource->yyfile);
    yyscan_bytes_free(&yysource->yywindow);
    YYFREE(yysource);
}

/* The latest goes deepest, so they are read in the order of asking. */
YYSCAN_COLD void yyscan_enter_pending(yyscan_state *yyinput)
{
    yyscanincludes *yyincludes = &yyinput->yyincludes;
    while (yyincludes->yypending != YYNULL && !yyinput->yyfailure) {
        yyscansource *yysource = yyincludes->yypending;
        yyincludes->yypending = yysource->yynext;
        yysource->yynext = yyincludes->yyouter;
        yyincludes->yyouter = yysource;
        yyscan_trade(yyinput, yysource);
        if (yyinput->yyfile == YYNULL)
            yyscan_note_arrival(yyinput, yyinput->yywindow.yylength);
    }
}

/* Goes back to the input that included this one, and tells whether there is one. */
YYSCAN_COLD int yyscan_leave_input(yyscan_state *yyinput)
{
    yyscanincludes *yyincludes = &yyinput->yyincludes;
    if (yyincludes->yyouter == YYNULL)
        return 0;
    yyscan_trade(yyinput, yyincludes->yyouter);
    yyscan_drop_source(yyincludes, &yyincludes->yyouter);
    return 1;
}

static void yyscan_end_includes(yyscan_state *yyinput)
{
    yyscanincludes *yyincludes = &yyinput->yyincludes;
    while (yyincludes->yypending != YYNULL)
        yyscan_drop_source(yyincludes, &yyincludes->yypending);
    while (yyincludes->yyouter != YYNULL)
        yyscan_leave_input(yyinput);
    while (yyincludes->yynames != YYNULL) {
        yyscanname *yyname = yyincludes->yynames;
        yyincludes->yynames = yyname->yynext;
        YYFREE(yyname);
    }
}

/* Room for a text that lasts as long as the parse, or null after a failure. */
static char *yyscan_new_name(yyscan_state *yyinput, size_t yylength)
{
    yyscanname *yyname = YYCAST(yyscanname *, YYMALLOC(sizeof(yyscanname) + yylength + 1));
    if (yyname == YYNULL) {
        yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
        return YYNULL;
    }
    yyname->yynext = yyinput->yyincludes.yynames;
    yyinput->yyincludes.yynames = yyname;
    return YYSCAN_AS(char *, yyname + 1);
}

static const char *yyscan_keep_name(yyscan_state *yyinput, const char *yytext)
{
    const yyscanname *yyname = yyinput->yyincludes.yynames;
    char *yycopy;
    int yyi;
    for (yyi = 0; yyi < YYSCAN_RECENT_NAMES && yyname != YYNULL; yyi++, yyname = yyname->yynext) {
        if (strcmp(YYSCAN_AS(const char *, yyname + 1), yytext) == 0)
            return YYSCAN_AS(const char *, yyname + 1);
    }
    yycopy = yyscan_new_name(yyinput, strlen(yytext));
    return yycopy != YYNULL ? strcpy(yycopy, yytext) : yycopy;
}

/* Ends the parse, with the error at the start of the last match. */
YYSCAN_COLD void yyscan_refuse_include(yyscan_state *yyinput, const char *yyname, const char *yywhy)
{
    static const char yylead[] = "cannot include ";
    char *yymessage = yyscan_new_name(yyinput, sizeof yylead + strlen(yyname) + 2 + strlen(yywhy));
    if (yymessage == YYNULL)
        return;
    yyinput->yyincludes.yycomplaint =
        strcat(strcat(strcat(strcpy(yymessage, yylead), yyname), ": "), yywhy);
    yyscan_fail(yyinput, YYSCAN_UNINCLUDED);
#if YYLINES
    yyinput->yyline = yyinput->yytext_line;
    yyinput->yycolumn = yyinput->yytext_column;
#endif
}

/* An empty input that is pending, or null after a failure. */
static yyscansource *yyscan_new_source(yyscan_state *yyinput, const char *yyname)
{
    yyscanincludes *yyincludes = &yyinput->yyincludes;
    yyscansource *yysource = YYNULL;
    if (!yyinput->yyfailure && yyincludes->yydepth == YYSCAN_INCLUDES)
        yyscan_refuse_include(yyinput, yyname, "includes are nested too deeply");
    if (yyinput->yyfailure || (yyname = yyscan_keep_name(yyinput, yyname)) == YYNULL)
        return yysource;
    yysource = YYCAST(yyscansource *, YYMALLOC(sizeof(yyscansource)));
    if (yysource == YYNULL) {
        yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
        return yysource;
    }
    yysource->yynext = yyincludes->yypending;
    yyincludes->yypending = yysource;
    yyincludes->yydepth++;
    yysource->yyname = yyname;
    yysource->yycursor = yysource->yybegin = yysource->yyend = YYSCAN_AS(const unsigned char *, "");
    yysource->yyfinished = yysource->yyfile_ended = yysource->yyby_line = 0;
    YYIF_LINES(yysource->yyline = yysource->yycolumn = 1; yysource->yypeeked = -1;)
    yysource->yyend_offset = 0;
    yyscan_zero(yysource->yyhead, sizeof yysource->yyhead);
    yysource->yyfile = YYNULL;
    yysource->yyfirst_position = yysource->yyend_position = -1;
    yyscan_bytes_start(&yysource->yywindow);
    return yysource;
}

/* A null file is one that could not be opened. */
YYSCAN_COLD void yyscan_include_stream(yyscan_state *yyinput, yyscanfile *yyfile,
                                       const char *yyname)
{
    yyscansource *yysource;
    if (yyfile == YYNULL) {
        if (!yyinput->yyfailure)
            yyscan_refuse_include(yyinput, yyname, yyscan_last_error());
    } else if ((yysource = yyscan_new_source(yyinput, yyname)) == YYNULL) {
        fclose(yyfile);
    } else {
        yysource->yyfile = yyfile;
        yysource->yyby_line = YYINTERACTIVE(yyfile);
    }
}

YYSCAN_COLD void yyscan_include_file(yyscan_state *yyinput, const char *yypath)
{
    if (!yyinput->yyfailure)
        yyscan_include_stream(yyinput, fopen(yypath, "rb"), yypath);
}

YYSCAN_COLD void yyscan_include_text(yyscan_state *yyinput, const char *yytext, size_t yylength,
                                     const char *yyname)
{
    yyscansource *yysource = yyscan_new_source(yyinput, yyname);
    if (yysource != YYNULL && yylength != 0 &&
        yyscan_append(yyinput, &yysource->yywindow, yytext, yylength)) {
        yysource->yycursor = yysource->yybegin = yysource->yywindow.yydata;
        yysource->yyend = yysource->yybegin + yylength;
    }
}

#define YYINCLUDE_FILE(yypath) yyscan_include_file(yyinput, yypath)
#define YYINCLUDE_STREAM(yyfile, yyname) yyscan_include_stream(yyinput, yyfile, yyname)
#define YYINCLUDE_TEXT(yyfrom, yycount, yyname) \
    yyscan_include_text(yyinput, yyfrom, YYSCAN_SIZE(yycount), yyname)
#define YYINCLUDE_DEPTH (yyinput->yyincludes.yydepth + 0)
#define YYINPUT_NAME (yyinput->yyname)
