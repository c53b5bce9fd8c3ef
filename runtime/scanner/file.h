/* A file is read through a window that holds the current token and what has come after it. What
 * a parse leaves unused goes back to the file. */

#ifndef YYSCAN_BLOCK
#define YYSCAN_BLOCK 65536
#endif
/* Blocks begin small, for a parse that takes one statement. A place depends on a few bytes before
 * the token. */
enum { YYSCAN_FIRST_BLOCK = 256, YYSCAN_CONTEXT = 3 };

#if defined __GLIBC__ && !defined __UCLIBC__
#define YYSCAN_GLIBC 1
#else
#define YYSCAN_GLIBC 0
#endif

/* The most that is read at a time from a pipe or terminal. What the parse leaves of it goes back
 * through ungetc, and only some C libraries take more than a byte that way. */
#ifndef YYSCAN_LINE_PART
#if YYSCAN_GLIBC || defined __APPLE__ || defined __FreeBSD__ || defined __NetBSD__ || \
    defined __OpenBSD__ || defined __DragonFly__ || defined __BIONIC__ || defined __CYGWIN__
#define YYSCAN_LINE_PART 256
#else
#define YYSCAN_LINE_PART 1
#endif
#endif

/* A file that cannot seek may be a terminal or a dialogue, where reading ahead would block. Outside
 * Linux a terminal may claim to seek, and on Windows only the start of a text is a sure place. */
#ifndef YYINTERACTIVE
#if defined __linux__
#define YYINTERACTIVE(yyfile) (ftell(yyfile) < 0)
#elif defined _WIN32
#define YYINTERACTIVE(yyfile) ((yyfile) == stdin || ftell(yyfile) != 0)
#else
#define YYINTERACTIVE(yyfile) ((yyfile) == stdin || ftell(yyfile) < 0)
#endif
#endif

#if YYSCAN_GLIBC
/* This fgets leaves what it has read in place when a signal stops it. That, or a line with NULs,
 * has no length but what line ends laid down beforehand show. */
static size_t yyscan_get_line(yyscanfile *yyfile, char *yyto, size_t yyroom)
{
    const int yyends_in_nul =
        fgets(YYCAST(char *, memset(yyto, '\n', yyroom)), YYCAST(int, yyroom), yyfile) != YYNULL;
    const char *yystop = YYCAST(const char *, memchr(yyto, '\n', yyroom));
    const size_t yylength = yystop == YYNULL ? yyroom : YYCAST(size_t, yystop - yyto);
    if (!yyends_in_nul)
        return yylength;
    return yylength + 1 < yyroom && yyto[yylength + 1] == '\0' ? yylength + 1 : yylength - 1;
}
#endif

static size_t yyscan_read_line(yyscanfile *yyfile, unsigned char *yyto, size_t yymost)
{
    size_t yygot = 0;
    int yybyte = 0;
#if YYSCAN_GLIBC
    if (yymost > 1)
        return yyscan_get_line(yyfile, YYSCAN_AS(char *, yyto), yymost);
#endif
    while (yygot < yymost && yybyte != '\n' && (yybyte = getc(yyfile)) >= 0)
        yyto[yygot++] = YYCAST(unsigned char, yybyte);
    return yygot;
}

/* Returns 0 only at the end of the file, or after a failure. */
static size_t yyscan_read(yyscan_state *yyinput, unsigned char *yyto, size_t yymost)
{
    yyscanfile *yyfile = yyinput->yyfile;
    size_t yygot;
    do {
        if (ferror(yyfile))
            clearerr(yyfile);
        yygot = yyinput->yyby_line ? yyscan_read_line(yyfile, yyto, yymost)
                                   : fread(yyto, 1, yymost, yyfile);
        if (yygot != 0 || !ferror(yyfile))
            return yygot;
    } while (yyscan_was_interrupted());
    yyscan_fail(yyinput, YYSCAN_UNREADABLE);
    return 0;
}

#if YYLINES
/* Only the next byte tells whether a CR ends a line, and whether a character is UTF-8. */
static void yyscan_peek(yyscan_state *yyinput)
{
    unsigned char yybyte;
    yyinput->yypeeked = -1;
    if ((yyinput->yyend[-1] == '\r' || yyinput->yyend[-1] >= 0x80) && !feof(yyinput->yyfile) &&
        yyscan_read(yyinput, &yybyte, 1) != 0)
        yyinput->yypeeked = ungetc(yybyte, yyinput->yyfile);
}
#endif

#if !YYSCAN_REWINDS
#define yyscan_kept_text yyscan_unused_text
#endif

/* Moves the text that is still needed to the front of a window with room for yywanted more. */
static int yyscan_slide(yyscan_state *yyinput, size_t yywanted)
{
    yyscanbytes *yywindow = &yyinput->yywindow;
#if YYRICH
    const size_t yyshown = yyinput->yyend_offset - yyinput->yykept_offset;
    const unsigned char *yyneeded = yyshown < YYCAST(size_t, yyinput->yyend - yyinput->yybegin)
                                        ? yyinput->yyend - yyshown
                                        : yyinput->yybegin;
#else
    const unsigned char *yyneeded = yyscan_kept_text(yyinput);
#endif
    const unsigned char *yykeep =
        yyneeded - yyinput->yybegin > YYSCAN_CONTEXT ? yyneeded - YYSCAN_CONTEXT : yyinput->yybegin;
    const size_t yykept = YYCAST(size_t, yyinput->yyend - yykeep);
    const ptrdiff_t yyto_cursor = yyinput->yycursor - yykeep;
    const size_t yyspare = yyinput->yyby_line || yywanted > YYSCAN_BLOCK ? yywanted : YYSCAN_BLOCK;
#if YYSCAN_MORE
    const ptrdiff_t yyheld = yyinput->yycursor - yyscan_unused_text(yyinput);
#endif
    int yyhas_room;
    if (yywindow->yydata != YYNULL)
        memmove(yywindow->yydata, yykeep, yykept);
    yywindow->yylength = yykept;
    yyhas_room = yywindow->yyroom >= yykept + yykept / 2 + yywanted ||
                 yyscan_bytes_grow(yywindow, yyspare + YYSCAN_FIRST_BLOCK);
    if (yywindow->yydata != YYNULL) {
        yyinput->yybegin = yywindow->yydata;
        yyinput->yyend = yywindow->yydata + yykept;
        yyinput->yycursor = yywindow->yydata + yyto_cursor;
    }
#if YYSCAN_MORE
    yyinput->yytext = yyinput->yycursor - yyheld;
#endif
    return yyhas_room;
}

/* The last bytes of standard input. After a longjmp the window may have been freed. */
static unsigned char yyscan_tail[2 * YYSCAN_FIRST_BLOCK];

static void yyscan_save_tail(const yyscan_state *yyinput)
{
    size_t yycount = YYCAST(size_t, yyinput->yyend - yyscan_unused_text(yyinput));
    yycount = yycount < sizeof yyscan_tail ? yycount : sizeof yyscan_tail;
    memcpy(yyscan_tail + sizeof yyscan_tail - yycount, yyinput->yyend - yycount, yycount);
}

/* A block is at least as long as what is kept, so that a long token is read in linear time. */
static size_t yyscan_wanted(const yyscan_state *yyinput)
{
    const size_t yyblock = yyinput->yyend_offset + YYSCAN_FIRST_BLOCK;
    if (yyinput->yyby_line)
        return YYSCAN_LINE_PART;
    return YYCAST(size_t, yyinput->yyend - yyscan_kept_text(yyinput)) +
           (yyblock < YYSCAN_BLOCK ? yyblock : YYSCAN_BLOCK);
}

/* Reads on, and tells whether there was more. */
YYSCAN_COLD int yyscan_refill(yyscan_state *yyinput)
{
    yyscanbytes *yywindow = &yyinput->yywindow;
    const size_t yywanted = yyscan_wanted(yyinput);
    size_t yygot;
    if (yyinput->yyfile == YYNULL || yyinput->yyfile_ended || yyinput->yyfailure)
        return 0;
    if (yywindow->yyroom - yywindow->yylength < yywanted && !yyscan_slide(yyinput, yywanted))
        return yyscan_fail(yyinput, YYSCAN_NO_MEMORY);
    yygot = yyscan_read(yyinput, yywindow->yydata + yywindow->yylength, yywanted);
    if (yygot != 0) {
        yywindow->yylength += yygot;
        yyinput->yyend += yygot;
        yyscan_note_arrival(yyinput, yygot);
        if (yyinput->yyby_line && yyinput->yyfile == stdin)
            yyscan_save_tail(yyinput);
#if YYLINES
        yyscan_peek(yyinput);
#endif
        if (yyinput->yyend_position >= 0)
            yyinput->yyend_position = ftell(yyinput->yyfile);
    }
    yyinput->yylimit = yyinput->yyfailure ? yyinput->yycursor : yyinput->yyend;
    yyinput->yyfile_ended = yygot == 0 || feof(yyinput->yyfile);
    return yygot != 0;
}

/* Whether direct code, having run into the end of the window, should begin the token again. A long
 * token that arrives by lines would be read over and over, and is left to the careful matcher. */
YYSCAN_INLINE int yyscan_retry(yyscan_state *yyinput)
{
    return yyinput->yyfile != YYNULL && yyinput->yydoomed_count == 0 &&
           (!yyinput->yyby_line || yyinput->yyend - yyinput->yycursor < YYSCAN_LINE_PART / 4) &&
           yyscan_refill(yyinput);
}

static int yyscan_seek_back(const yyscan_state *yyinput, size_t yycount)
{
    const int yyfrom_start = 0; /* SEEK_SET, which may be a token. */
    const long yyend = yyinput->yyend_position;
#ifdef _WIN32
    /* Where line ends are translated, positions are no counts, and the text is read again. */
    if (YYCAST(size_t, yyend - yyinput->yyfirst_position) != yyinput->yyend_offset) {
        size_t yyused = yyinput->yyend_offset - yycount;
        if (fseek(yyinput->yyfile, yyinput->yyfirst_position, yyfrom_start) != 0)
            return 0;
        while (yyused != 0 && getc(yyinput->yyfile) >= 0)
            yyused--;
        return yyused == 0;
    }
#endif
    return fseek(yyinput->yyfile, yyend - YYCAST(long, yycount), yyfrom_start) == 0;
}

static int yyscan_unget(yyscanfile *yyfile, const unsigned char *yyend, size_t yycount)
{
    while (yycount != 0 && ungetc(*--yyend, yyfile) >= 0)
        yycount--;
    return yycount == 0;
}

/* Returns to the file all that lies after the cursor, of which a copy ends at yycopy_end. A program
 * that has moved in the file meanwhile has chosen where to go on. */
static int yyscan_give_back(yyscan_state *yyinput, const unsigned char *yycopy_end,
                            size_t yycopy_length)
{
    const size_t yycount = YYCAST(size_t, yyinput->yyend - yyinput->yycursor);
    const int yyseeks = yyinput->yyend_position >= 0;
    int yyreturned = 1;
    if (yycount == 0)
        return 1;
    if (!yyseeks || ftell(yyinput->yyfile) == yyinput->yyend_position) {
        yyreturned =
            yyseeks && (!yyinput->yyby_line || yycount > yycopy_length)
                ? yyscan_seek_back(yyinput, yycount)
                : yycount <= yycopy_length && yyscan_unget(yyinput->yyfile, yycopy_end, yycount);
        if (yyseeks)
            yyinput->yyend_position = ftell(yyinput->yyfile);
    }
    yyinput->yylimit = yyinput->yyend = yyinput->yycursor;
    yyinput->yywindow.yylength -= yycount;
    yyinput->yyend_offset -= yycount;
    yyinput->yydoomed_count = 0;
    yyinput->yyfile_ended = 0;
    return yyreturned;
}
