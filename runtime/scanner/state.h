/* The scanner's state. */

/* The values of yyfailure. */
enum { YYSCAN_NO_MEMORY = 1, YYSCAN_UNREADABLE, YYSCAN_UNRETURNED, YYSCAN_UTF16, YYSCAN_UTF32 };

#if YYSCAN_REWINDS
typedef struct {
    size_t yyoffset;
#if YYLINES
    unsigned yyline, yycolumn;
#endif
} yyscanpoint;

#define YYSCAN_NOWHERE YYCAST(size_t, -1)
#endif

typedef struct YYSCAN_TAG(state) {
    const unsigned char *yycursor;
    const unsigned char *yylimit; /* Where direct code stops: yyend, or yycursor to keep it out. */
    const unsigned char *yybegin, *yyend; /* The text that is in memory. */
    YYIF_TREE(const unsigned char *yyorigin; yytree * yytarget;)
    int yymode;
    int yyfailure;
    int yyfinished;
#if YYSCAN_MORE
    int yymore;
    const unsigned char *yytext; /* Where the last match began, or the text that YYMORE holds. */
#endif
#if YYLINES
    unsigned yyline, yycolumn; /* At yycursor. */
    unsigned yytext_line, yytext_column;
    int yypeeked; /* The byte after yyend where a place depends on it, or -1. */
#if YYSCAN_MORE
    size_t yyheld; /* How much of the text lies before the last match. */
    unsigned yymatch_line, yymatch_column;
#endif
#endif
    size_t yyend_offset;     /* How many bytes this parse has had up to yyend. */
    unsigned char yyhead[4]; /* The first of them, which show the encoding. */
    yyscanbytes yymodes;
    yyscanbytes yystring;
#if !YYFREESTANDING
    yyscanbytes yycopy; /* For YYCSTRING. */
    yyscanfile *yyfile;
    int yyfile_ended;
    int yyby_line;
    long yyfirst_position, yyend_position; /* As ftell gives them. */
    yyscanbytes yywindow;
#endif
#if YYSCAN_REWINDS
    yyscanpoint yybefore_token; /* Where the search for the parser's lookahead began. */
    size_t yyqueue_offset;      /* The same for repair's first token, or YYSCAN_NOWHERE. */
    size_t yyleast_offset;      /* Nothing before this can go back to the file. */
#endif
#if YYSCAN_INCLUDES
    const char *yyname;
    yyscanincludes yyincludes;
#endif
#if YYSCAN_EMITS
    yyscanqueue yyqueue;
#endif
#if YYSCAN_INDENTS
    yyscanlayout yylayout;
#endif
#if YYRICH
    const unsigned char *yytoken_text; /* Where the last match began. */
    size_t yykept_offset;              /* An error may show the text from here on. */
    struct yyparse_state *yyowner;
#if YYSCAN_EMITS || YYSCAN_INDENTS
    yyscanspan yyspan; /* Of the last token. */
#endif
#endif
    /* States that are known to accept nothing more when they go on from yycursor. */
    int yydoomed_count;
    yyscanindex yydoomed[YYSCAN_UNACCEPTING + 2];
} yyscan_state;

/* Takes in bytes that have come to lie before yyend. */
static void yyscan_note_arrival(yyscan_state *yyinput, size_t yycount)
{
    const unsigned char *yyfrom = yyinput->yyend - yycount;
    size_t yyat = yyinput->yyend_offset;
    while (yyat < sizeof yyinput->yyhead && yyfrom != yyinput->yyend)
        yyinput->yyhead[yyat++] = *yyfrom++;
    yyinput->yyend_offset += yycount;
}

static void yyscan_start(yyscan_state *yyinput, const char *yytext, size_t yylength)
{
    yyinput->yybegin = YYSCAN_AS(const unsigned char *, yylength != 0 ? yytext : "");
    yyinput->yycursor = YYIF_TREE(yyinput->yyorigin =) yyinput->yybegin;
    yyinput->yylimit = yyinput->yyend = yyinput->yybegin + yylength;
    yyinput->yymode = yyinput->yyfailure = yyinput->yyfinished = yyinput->yydoomed_count = 0;
#if YYSCAN_MORE
    yyinput->yymore = 0;
    yyinput->yytext = yyinput->yybegin;
#endif
#if YYLINES
    yyinput->yyline = yyinput->yycolumn = yyinput->yytext_line = yyinput->yytext_column = 1;
    yyinput->yypeeked = -1;
#endif
#if YYRICH
    yyinput->yytoken_text = yyinput->yybegin;
    yyinput->yykept_offset = 0;
#endif
    yyinput->yyend_offset = 0;
    yyscan_note_arrival(yyinput, yylength);
    yyscan_bytes_start(&yyinput->yymodes);
    yyscan_bytes_start(&yyinput->yystring);
#if !YYFREESTANDING
    yyscan_bytes_start(&yyinput->yycopy);
    yyscan_bytes_start(&yyinput->yywindow);
    yyinput->yyfile = YYNULL;
    yyinput->yyfile_ended = yyinput->yyby_line = 0;
    yyinput->yyfirst_position = yyinput->yyend_position = -1;
#endif
#if YYSCAN_REWINDS
    yyinput->yybefore_token.yyoffset = 0;
    yyinput->yyqueue_offset = YYSCAN_NOWHERE;
    yyinput->yyleast_offset = 1; /* A parse that used nothing would be repeated for ever. */
#endif
#if YYSCAN_INCLUDES
    yyinput->yyname = "";
    yyscan_start_includes(&yyinput->yyincludes);
#endif
#if YYSCAN_EMITS
    yyscan_start_queue(&yyinput->yyqueue);
#endif
#if YYSCAN_INDENTS
    yyscan_start_layout(&yyinput->yylayout);
#endif
}

YYSCAN_COLD int yyscan_fail(yyscan_state *yyinput, int yyfailure)
{
    yyinput->yyfailure = yyfailure;
    yyinput->yylimit = yyinput->yycursor;
    return 0;
}

/* The first byte that is not part of a finished token. */
YYSCAN_INLINE const unsigned char *yyscan_unused_text(const yyscan_state *yyinput)
{
#if YYSCAN_MORE
    if (yyinput->yymore)
        return yyinput->yytext;
#endif
    return yyinput->yycursor;
}

#if YYSCAN_ANCHORS
/* A window keeps some bytes before the token, so only the input's first has none. */
YYSCAN_INLINE int yyscan_starts_line(const yyscan_state *yyinput, const unsigned char *yyat)
{
    return yyat == yyinput->yybegin || yyat[-1] == '\n';
}
#endif

/* How many bytes the UTF-8 character has that begins with this one. */
YYSCAN_INLINE int yyscan_character_length(int yylead)
{
    return yylead > 0xF4 ? 1 : yylead >= 0xF0 ? 4 : yylead >= 0xE0 ? 3 : yylead >= 0xC2 ? 2 : 1;
}
