/* Words a repair. Edits that touch each other make one clause: "missing A before B", "extra A
 * before B" or "expected A instead of B". */

enum { YYREPAIR_MESSAGE_SIZE = 512 };

typedef struct {
    char yybytes[YYREPAIR_MESSAGE_SIZE];
    int yylength;
} yyrepair_message;

static void yyrepair_say(yyrepair_message *yym, const char *yywords)
{
    while (*yywords != '\0' && yym->yylength < YYREPAIR_MESSAGE_SIZE - 1)
        yym->yybytes[yym->yylength++] = *yywords++;
    yym->yybytes[yym->yylength] = '\0';
}

static void yyrepair_say_symbol(yyrepair_message *yym, int yysymbol)
{
    yyrepair_say(yym, " ");
    yyrepair_say(yym, yyrepair_name(yysymbol));
}

/* Words the clause that starts with an edit, and returns the edit after it. */
static const yyedit *yyrepair_say_clause(yyrepair_message *yym, const yyedit *yyfirst,
                                         const yyedit *yyend, const int *yywindow)
{
    const yyedit *yynext = yyfirst;
    int yyafter = yyfirst->yyposition;
    int yyadds = 0;
    for (; yynext < yyend && yynext->yyposition == yyafter; yynext++) {
        yyafter += yynext->yykind != YYEDIT_INSERT;
        yyadds |= yynext->yykind != YYEDIT_DELETE;
    }
    const int yyremoves = yyafter > yyfirst->yyposition;
    yyrepair_say(yym, !yyremoves ? "missing" : yyadds ? "expected" : "extra");
    for (const yyedit *yye = yyfirst; yye < yynext; yye++) {
        if (yye->yykind != YYEDIT_DELETE)
            yyrepair_say_symbol(yym, yye->yysymbol);
    }
    yyrepair_say(yym, yyadds && yyremoves ? " instead of" : "");
    for (int yyi = yyfirst->yyposition; yyi < yyafter; yyi++)
        yyrepair_say_symbol(yym, yywindow[yyi]);
    if (!yyadds || !yyremoves) {
        yyrepair_say(yym, " before");
        yyrepair_say_symbol(yym, yywindow[yyafter]);
    }
    return yynext;
}

static void yyrepair_describe(yyrepair_message *yym, const yyrepair *yyr, const int *yywindow)
{
    const yyedit *const yyend = yyr->yyedits + yyr->yyedit_count;
    yym->yylength = 0;
    yyrepair_say(yym, "syntax error");
    for (const yyedit *yye = yyr->yyedits; yye < yyend;) {
        yyrepair_say(yym, yye == yyr->yyedits ? ", " : ", and ");
        yye = yyrepair_say_clause(yym, yye, yyend, yywindow);
    }
}
