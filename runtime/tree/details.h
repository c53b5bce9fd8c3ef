/* A tree's own copy of a rich error. The names of tokens are static, and the text is the tree's. */

static const char *yytree_copy_words(char **yyto, const char *yywords)
{
    const char *const yycopy = *yyto;
    while ((*(*yyto)++ = *yywords++) != '\0') {
    }
    return yycopy;
}

/* All of it lies in one block, whose first parts have the strictest alignment. */
static YYCOLD void yytree_report_rich(yytree *yyt, const yydiagnostic *yyfrom)
{
    const size_t yycount = yyt->yyfault_count;
    size_t yybytes = sizeof *yyfrom + YYCAST(size_t, yyfrom->edit_count) * sizeof *yyfrom->edits +
                     YYCAST(size_t, yyfrom->expected_count) * sizeof *yyfrom->expected;
    for (int yyi = 0; yyi < yyfrom->note_count; yyi++)
        yybytes += sizeof *yyfrom->notes + yytext_of(yyfrom->notes[yyi].message).yyend + 1;
    yytree_report(yyt, YYCONVERT(yytree_offset, yyfrom->place.start),
                  YYCONVERT(yytree_offset, yyfrom->place.end), yyfrom->message);
    if (yyt->yyfault_count == yycount)
        return;
    yydiagnostic *const yyto = YYCAST(yydiagnostic *, yytree_resize(YYNULL, yybytes, 1));
    yyt->yyfaults[yycount].yydetails = yyto;
    if (!yyto) {
        yyt->yyfailed = 1;
        return;
    }
    yydiagnostic_edit *const yyedits = YYCAST(yydiagnostic_edit *, YYCAST(void *, yyto + 1));
    yydiagnostic_note *const yynotes =
        YYCAST(yydiagnostic_note *, YYCAST(void *, yyedits + yyfrom->edit_count));
    yydiagnostic_token *const yyexpected =
        YYCAST(yydiagnostic_token *, YYCAST(void *, yynotes + yyfrom->note_count));
    char *yywords = YYCAST(char *, YYCAST(void *, yyexpected + yyfrom->expected_count));
    *yyto = *yyfrom;
    yyto->message = yyt->yyfaults[yycount].yymessage;
    yyto->edits = yyedits;
    yyto->notes = yynotes;
    yyto->expected = yyexpected;
    for (int yyi = 0; yyi < yyfrom->edit_count; yyi++)
        yyedits[yyi] = yyfrom->edits[yyi];
    for (int yyi = 0; yyi < yyfrom->expected_count; yyi++)
        yyexpected[yyi] = yyfrom->expected[yyi];
    for (int yyi = 0; yyi < yyfrom->note_count; yyi++) {
        yynotes[yyi].place = yyfrom->notes[yyi].place;
        yynotes[yyi].message = yytree_copy_words(&yywords, yyfrom->notes[yyi].message);
    }
}

/* An error that is not the parser's gets its line and caret too. */
static int yytree_print_rich(const yytree *yyt, yytree_error yye, const char *yypath,
                             yytree_stream *yyout)
{
    const yyview yyv = {yyt->yytext, 0, yyt->yylength};
    const yydiagnostic_place yyplace = {yye.start, yye.end, YYCAST(unsigned, yye.line),
                                        YYCAST(unsigned, yye.column)};
    const yydiagnostic yyproblem =
        yye.details ? *yye.details : yywording_plain(&yyv, yyplace, yye.message);
    const size_t yyroom = yyformat_error(YYNULL, 0, &yyproblem, yypath) + 1;
    char *const yytext = YYCAST(char *, yytree_resize(YYNULL, yyroom, 1));
    if (!yytext)
        return 0;
    yyformat_error(yytext, yyroom, &yyproblem, yypath);
    fprintf(yyout, "%s\n", yytext);
    YYTREE_FREE(yytext);
    return 1;
}
