/* A file is read through a window that holds the current token and what has come after it. */

#ifndef YYSCAN_BLOCK
#define YYSCAN_BLOCK 65536
#endif
#define YYSCAN_LINE_PART 256

/* A file that cannot seek may be a terminal or a dialogue, where reading ahead would block. */
#ifndef YYINTERACTIVE
#define YYINTERACTIVE(yyfile) (ftell(yyfile) < 0)
#endif

/* Reads up to a line end. The line may hold NULs, so line ends laid down first show its length. */
static size_t yyscan_read_line(FILE *yyfile, char *yyto)
{
    const char *yystop;
    memset(yyto, '\n', YYSCAN_LINE_PART);
    if (fgets(yyto, YYSCAN_LINE_PART, yyfile) == YYNULL)
        return 0;
    yystop = (const char *)memchr(yyto, '\n', YYSCAN_LINE_PART);
    if (yystop == YYNULL)
        return YYSCAN_LINE_PART - 1;
    if (yystop - yyto < YYSCAN_LINE_PART - 1 && yystop[1] == '\0')
        return (size_t)(yystop - yyto) + 1;
    return (size_t)(yystop - yyto) - 1;
}

static size_t yyscan_read(yyscan_state *yyinput, char *yyto, size_t yycount)
{
    FILE *yyfile = yyinput->yyfile;
    for (;;) {
        const size_t yygot =
            yyinput->yyby_line ? yyscan_read_line(yyfile, yyto) : fread(yyto, 1, yycount, yyfile);
        if (!ferror(yyfile))
            return yygot;
#ifdef EINTR
        if (errno == EINTR) {
            clearerr(yyfile);
            if (yygot != 0)
                return yygot;
            continue;
        }
#endif
        return (size_t)yyscan_fail(yyinput, YYSCAN_UNREADABLE);
    }
}

/* Reads on, and tells whether there was more. A block is at least as long as what is kept. */
YYSCAN_COLD int yyscan_refill(yyscan_state *yyinput)
{
    yyscanbytes *yywindow = &yyinput->yywindow;
    const unsigned char *yykeep = yyinput->yymore ? yyinput->yytext : yyinput->yycursor;
    const size_t yykept = (size_t)(yyinput->yyend - yykeep);
    const size_t yyheld = (size_t)(yyinput->yycursor - yykeep);
    const size_t yywanted = yyinput->yyby_line ? YYSCAN_LINE_PART : yykept + YYSCAN_BLOCK;
    size_t yygot = 0;
    if (yyinput->yyfile == YYNULL || yyinput->yyfailure)
        return 0;
    if (yywindow->yyroom - yywindow->yylength < yywanted) {
        if (yykept != 0)
            memmove(yywindow->yydata, yykeep, yykept);
        yywindow->yylength = yykept;
        if (yywindow->yyroom < yykept + yykept / 2 + yywanted &&
            !yyscan_bytes_grow(yywindow, yywanted + YYSCAN_LINE_PART))
            return yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
    }
    yygot = yyscan_read(yyinput, yywindow->yydata + yywindow->yylength, yywanted);
    yywindow->yylength += yygot;
    yyinput->yyend = (const unsigned char *)yywindow->yydata + yywindow->yylength;
    yyinput->yytext = yyinput->yyend - yygot - yykept;
    yyinput->yycursor = yyinput->yytext + yyheld;
    yyinput->yylimit = yyinput->yyfailure ? yyinput->yycursor : yyinput->yyend;
    if (yygot == 0 || feof(yyinput->yyfile))
        yyinput->yyfile = YYNULL;
    return yygot != 0;
}

/* Whether direct code, having run into the end of the window, should begin the token again. A long
 * token that arrives by lines would be read over and over, and is left to the careful matcher. */
YYSCAN_INLINE int yyscan_retry(yyscan_state *yyinput)
{
    return yyinput->yyfile != YYNULL && yyinput->yydoomed_count == 0 &&
           (!yyinput->yyby_line || yyinput->yyend - yyinput->yycursor < 64) &&
           yyscan_refill(yyinput);
}
