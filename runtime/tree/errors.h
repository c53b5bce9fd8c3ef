/* The errors that a tree holds. */

typedef struct yytree_fault {
    yytree_offset yystart, yyend;
    char *yymessage;
    struct yydiagnostic *yydetails;
} yytree_fault;

/* Copies the message. The array doubles whenever its length is a power of two. */
static YYCOLD void yytree_report(yytree *yyt, yytree_offset yystart, yytree_offset yyend,
                                 const char *yymessage)
{
    const size_t yycount = yyt->yyfault_count;
    size_t yybytes = 1;
    char *yycopy;
    void *const yyfaults =
        (yycount & (yycount - 1)) == 0
            ? yytree_resize(yyt->yyfaults, yycount == 0 ? 1 : 2 * yycount, sizeof(yytree_fault))
            : YYCAST(void *, yyt->yyfaults);
    if (yyfaults)
        yyt->yyfaults = YYCAST(yytree_fault *, yyfaults);
    while (yymessage[yybytes - 1] != '\0')
        yybytes++;
    yycopy = YYCAST(char *, yyfaults ? yytree_resize(YYNULL, yybytes, 1) : YYNULL);
    if (!yycopy) {
        yyt->yyfailed = 1;
        return;
    }
    while (yybytes-- > 0)
        yycopy[yybytes] = yymessage[yybytes];
    yyt->yyfaults[yycount].yystart = yystart;
    yyt->yyfaults[yycount].yyend = yyend;
    yyt->yyfaults[yycount].yymessage = yycopy;
    yyt->yyfaults[yycount].yydetails = YYNULL;
    yyt->yyfault_count++;
}

static void yytree_drop_errors(yytree *yyt, size_t yykept)
{
    while (yyt->yyfault_count > yykept) {
        const yytree_fault *yyf = &yyt->yyfaults[--yyt->yyfault_count];
        YYTREE_FREE(yyf->yymessage);
        if (yyf->yydetails)
            YYTREE_FREE(yyf->yydetails);
    }
}

static void yytree_free_errors(yytree *yyt)
{
    yytree_drop_errors(yyt, 0);
    if (yyt->yyfaults)
        YYTREE_FREE(yyt->yyfaults);
}

size_t yytree_error_count(const yytree *yyt)
{
    return yyt ? yyt->yyfault_count : 0;
}

yytree_error yytree_get_error(const yytree *yyt, size_t yyindex)
{
    yytree_error yye = {0, 0, 0, 0, "", YYNULL};
    if (yyindex < yytree_error_count(yyt)) {
        const yytree_fault *yyf = yyt->yyfaults + yyindex;
        const yytree_point yypoint = yytree_point_at(yyt, yyf->yystart);
        yye.start = yyf->yystart;
        yye.end = yyf->yyend;
        yye.line = yypoint.line;
        yye.column = yypoint.column;
        yye.message = yyf->yymessage;
        yye.details = yyf->yydetails;
    }
    return yye;
}

#if YYRICH
static int yytree_print_rich(const yytree *yyt, yytree_error yye, const char *yypath,
                             yytree_stream *yyout);
#endif

int yytree_print_errors(const yytree *yyt, const char *yypath, yytree_stream *yyout)
{
    for (size_t yyi = 0; yyi < yytree_error_count(yyt); yyi++) {
        const yytree_error yye = yytree_get_error(yyt, yyi);
#if YYRICH
        /* An error of the whole text, such as its encoding, has no line to show. */
        if ((yye.details || yye.end != 0) && yytree_print_rich(yyt, yye, yypath, yyout))
            continue;
#endif
        fprintf(yyout, "%s:%lu:%lu: error: %s\n", yypath, YYCONVERT(unsigned long, yye.line),
                YYCONVERT(unsigned long, yye.column), yye.message);
    }
    return ferror(yyout) ? -1 : 0;
}
