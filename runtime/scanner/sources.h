/* What the scanner keeps of each input but the current one. The members are as in its state. */

typedef struct YYSCAN_TAG(source) {
    struct YYSCAN_TAG(source) * yynext;
    const char *yyname;
    const unsigned char *yycursor, *yybegin, *yyend;
    int yyfinished;
#if YYLINES
    unsigned yyline, yycolumn;
    int yypeeked;
#endif
    size_t yyend_offset;
    unsigned char yyhead[4];
    yyscanfile *yyfile;
    int yyfile_ended;
    int yyby_line;
    long yyfirst_position, yyend_position;
    yyscanbytes yywindow;
} yyscansource;

/* The text follows it in memory. Locations point there, so it lasts as long as the parse. */
typedef struct YYSCAN_TAG(name) {
    struct YYSCAN_TAG(name) * yynext;
} yyscanname;

typedef struct YYSCAN_TAG(includes) {
    yyscansource *yyouter;   /* The innermost first. */
    yyscansource *yypending; /* Asked for since the last match, the latest first. */
    int yydepth;             /* How many there are of both. */
    yyscanname *yynames;
    const char *yycomplaint;
} yyscanincludes;

static void yyscan_start_includes(yyscanincludes *yyincludes)
{
    yyincludes->yyouter = yyincludes->yypending = YYNULL;
    yyincludes->yydepth = 0;
    yyincludes->yynames = YYNULL;
    yyincludes->yycomplaint = "";
}
