/* An error as text: its message, the line with a caret and the edit, and the same for each note. */

/* In bytes: the most that is shown of a line before a place, and in all. */
enum { YYFORMAT_BEFORE = 100, YYFORMAT_LINE = 160, YYFORMAT_TAB = 4 };

static void yyformat_heading(yywriter *yyw, const char *yyfile, const yydiagnostic_place *yyat,
                             const char *yykind)
{
    yywrite(yyw, yyw->yylength != 0 ? "\n" : "");
    yywrite_safely(yyw, yyfile);
    if (yyat->line != 0) {
        yywrite(yyw, ":");
        yywrite_number(yyw, yyat->line, 10, 1);
        yywrite(yyw, ":");
        yywrite_number(yyw, yyat->column, 10, 1);
    }
    yywrite(yyw, yykind);
}

static void yyformat_repeat(yywriter *yyw, const char *yycell, int yycount)
{
    while (yycount-- > 0)
        yywrite_bytes(yyw, yycell, 1);
}

/* Where the shown part of the line around an offset begins. */
static size_t yyformat_start(const yyview *yyv, size_t yyat)
{
    size_t yyfrom = yyat;
    while (yyat - yyfrom < YYFORMAT_BEFORE && !yytext_ends_line(yytext_at(yyv, yyfrom - 1)))
        yyfrom--;
    if (yyat - yyfrom == YYFORMAT_BEFORE)
        yyfrom += YYFORMAT_BEFORE / 2;
    while (yyfrom < yyat && !yytext_ends_line(yytext_at(yyv, yyfrom - 1)) &&
           (yytext_at(yyv, yyfrom) & 0xC0) == 0x80)
        yyfrom++;
    return yyfrom;
}

/* Writes the line, and sets the cells at which the place starts and ends. Returns the cells that
 * the line's number takes. */
static int yyformat_line(yywriter *yyw, const yyview *yyv, const yydiagnostic_place *yyplace,
                         int *yyfirst, int *yylast)
{
    const size_t yyfrom = yyformat_start(yyv, yyplace->start);
    size_t yyat = yyfrom;
    int yycells = yytext_ends_line(yytext_at(yyv, yyfrom - 1)) ? 0 : 3;
    yywrite(yyw, "\n");
    const int yygutter = yywrite_number(yyw, yyplace->line, 10, 5);
    yywrite(yyw, yycells != 0 ? " | ..." : yytext_ends_line(yytext_at(yyv, yyat)) ? " |" : " | ");
    if (yyfrom == 0 && yyplace->start >= 3 && yytext_next(yyv, &yyat) != 0xFEFF)
        yyat = 0;
    *yyfirst = *yylast = yycells;
    while (yyat - yyfrom < YYFORMAT_LINE && !yytext_ends_line(yytext_at(yyv, yyat))) {
        if (yytext_at(yyv, yyat) == '\t') {
            yyformat_repeat(yyw, " ", YYFORMAT_TAB - yycells % YYFORMAT_TAB);
            yycells += YYFORMAT_TAB - yycells % YYFORMAT_TAB;
            yyat++;
        } else {
            yycells += yywrite_character(yyw, yyv, &yyat);
        }
        *yyfirst = yyat <= yyplace->start ? yycells : *yyfirst;
        *yylast = yyat <= yyplace->end ? yycells : *yylast;
    }
    yywrite(yyw, yytext_ends_line(yytext_at(yyv, yyat)) ? "" : "...");
    return yygutter;
}

/* Tells whether the text is there to show. */
static int yyformat_excerpt(yywriter *yyw, const yyview *yyv, const yydiagnostic_place *yyplace,
                            int yywith_line_before)
{
    int yyfirst, yylast;
    if (!yyv->yybytes || yyplace->line == 0 || yyplace->start < yyv->yystart ||
        yyplace->start > yyv->yyend)
        return 0;
    yydiagnostic_place yyabove = *yyplace;
    yyabove.start = yyformat_start(yyv, yyplace->start) - 1;
    if (yywith_line_before && yyabove.line-- > 1 && yytext_at(yyv, yyabove.start) >= 0 &&
        yytext_ends_line(yytext_at(yyv, yyabove.start))) {
        if (yytext_at(yyv, yyabove.start) == '\n' && yytext_at(yyv, yyabove.start - 1) == '\r')
            yyabove.start--;
        yyformat_line(yyw, yyv, &yyabove, &yyfirst, &yylast);
    }
    const int yygutter = yyformat_line(yyw, yyv, yyplace, &yyfirst, &yylast);
    yywrite(yyw, "\n");
    yyformat_repeat(yyw, " ", yygutter);
    yywrite(yyw, " | ");
    yyformat_repeat(yyw, " ", yyfirst);
    yywrite(yyw, "^");
    yyformat_repeat(yyw, "~", yylast - yyfirst - 1);
    return 1;
}

/* Edits that touch are shown as one. Returns the edit after them, and sets their place. */
static const yydiagnostic_edit *yyformat_group(const yydiagnostic_edit *yyfix,
                                               const yydiagnostic_edit *yyend,
                                               yydiagnostic_place *yyplace)
{
    *yyplace = yyfix->place;
    while (++yyfix < yyend && yyfix->place.start == yyplace->end)
        yyplace->end = yyfix->place.end;
    return yyfix;
}

static void yyformat_advice(yywriter *yyw, const yydiagnostic_edit *yyfirst,
                            const yydiagnostic_edit *yyend)
{
    int yyadds = 0;
    int yyremoves = 0;
    for (const yydiagnostic_edit *yye = yyfirst; yye < yyend; yye++) {
        yyadds |= yye->token.kind >= 0;
        yyremoves |= yye->removes;
    }
    yywrite(yyw, !yyadds ? "remove this" : yyremoves ? "replace with" : "insert");
    for (const yydiagnostic_edit *yye = yyfirst; yye < yyend; yye++) {
        if (yye->token.kind >= 0) {
            yywrite(yyw, " ");
            yywrite_token(yyw, &yye->token);
        }
    }
    yywrite(yyw, yyfirst->own_line ? " on a new line" : "");
}

static size_t yyformat_error(char *yybuffer, size_t yyroom, const yydiagnostic *yyproblem,
                             const char *yyfile)
{
    const yyview yyv = {yyproblem->text, yyproblem->text_start, yyproblem->text_end};
    const yydiagnostic_edit *yyfix = yyproblem->edits;
    const yydiagnostic_edit *const yyend = yyfix ? yyfix + yyproblem->edit_count : yyfix;
    yywriter yyw = yywrite_to(yybuffer, yyroom);
    yyformat_heading(&yyw, yyfile, &yyproblem->place, ": error: ");
    yywrite_safely(&yyw, yyproblem->message);
    if (yyfix == yyend)
        yyformat_excerpt(&yyw, &yyv, &yyproblem->place, 0);
    while (yyfix != yyend && yyv.yybytes) {
        yydiagnostic_place yyplace;
        const yydiagnostic_edit *const yynext = yyformat_group(yyfix, yyend, &yyplace);
        if (yyfix != yyproblem->edits)
            yyformat_heading(&yyw, yyfile, &yyplace, ": note: the repair goes on here");
        if (yyformat_excerpt(&yyw, &yyv, &yyplace, yyfix->own_line)) {
            yywrite(&yyw, " ");
            yyformat_advice(&yyw, yyfix, yynext);
        }
        yyfix = yynext;
    }
    for (int yyi = 0; yyi < yyproblem->note_count; yyi++) {
        const yydiagnostic_note *yynote = &yyproblem->notes[yyi];
        yyformat_heading(&yyw, yyfile, &yynote->place, ": note: ");
        yywrite_safely(&yyw, yynote->message);
        if (yynote->place.start != yyproblem->place.start)
            yyformat_excerpt(&yyw, &yyv, &yynote->place, 0);
    }
    return yyw.yylength;
}
