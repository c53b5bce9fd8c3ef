/* How likely it is that one text was written for another. */

enum { YYSPELLING_LONGEST = 32 };

/* On the scale of the costs in guesses.h. */
enum {
    YYSPELLING_UNLIKE = 0,
    YYSPELLING_SURE =
        2, /* The same in another language, in another case, or two letters swapped. */
    YYSPELLING_LIKELY = 3, /* A word in two parts. */
    YYSPELLING_CLOSE = 4,  /* One letter is wrong, or "=" stands for "==". */
    YYSPELLING_DOUBTFUL = 7
};

typedef struct {
    char yybytes[YYSPELLING_LONGEST + 1];
    int yylength;
    const char *yyfamily; /* The words that mean the same, or null. */
    int yyhas_gap;        /* There were blanks between its parts. */
} yyspelling;

static int yyspelling_fold(int yybyte)
{
    return yybyte >= 'A' && yybyte <= 'Z' ? yybyte + 32 : yybyte;
}

/* Whether the list, in which a blank follows each word, has this one. */
static int yyspelling_is_listed(const char *yylist, const char *yyword)
{
    while (*yylist != '\0') {
        const char *yyat = yyword;
        while (*yylist != ' ' && yyspelling_fold(*yyat) == *yylist)
            yyat++, yylist++;
        if (*yylist == ' ' && *yyat == '\0')
            return 1;
        while (*yylist++ != ' ') {
        }
    }
    return 0;
}

static const char *yyspelling_family(const char *yyword)
{
    static const char *const yyfamilies[] = {"!= ~= <> /= !== =/= ^= \xe2\x89\xa0 ",
                                             "== === ",
                                             "= := <- ",
                                             "<= =< \xe2\x89\xa4 ",
                                             ">= => \xe2\x89\xa5 ",
                                             "-> => \xe2\x86\x92 ",
                                             "- \xe2\x88\x92 \xe2\x80\x93 ",
                                             "** ^ ",
                                             "&& and ",
                                             "|| or ",
                                             "! not ",
                                             "% mod ",
                                             "elif elsif elseif ",
                                             "let var local ",
                                             "null nil none ",
                                             "function func fun fn def "};
    for (size_t yyi = 0; yyi < sizeof yyfamilies / sizeof *yyfamilies; yyi++) {
        if (yyspelling_is_listed(yyfamilies[yyi], yyword))
            return yyfamilies[yyi];
    }
    return YYNULL;
}

/* The edits between two texts, where a swap is one and case is none; above `yymost`, one more than
 * that. */
static int yyspelling_distance(const char *yyone, const char *yyother, int yymost)
{
    while (*yyone != '\0' && yyspelling_fold(*yyone) == yyspelling_fold(*yyother))
        yyone++, yyother++;
    if (*yyone == '\0' && *yyother == '\0')
        return 0;
    int yybest = yymost;
    /* The bytes that each kind of edit takes from the two. */
    for (int yykind = 0; yykind < 4 && yybest > 0; yykind++) {
        const int yyleft = yykind == 3 ? 2 : yykind != 0;
        const int yyright = yykind == 3 ? 2 : yykind != 1;
        if ((yyleft != 0 && *yyone == '\0') || (yyright != 0 && *yyother == '\0') ||
            (yykind == 3 && (yyone[1] != *yyother || *yyone != yyother[1])))
            continue;
        const int yyrest = yyspelling_distance(yyone + yyleft, yyother + yyright, yybest - 1);
        yybest = yyrest < yybest ? yyrest : yybest;
    }
    return yybest + 1;
}

static int yyspelling_is_swap(const char *yyone, const char *yyother)
{
    while (*yyone != '\0' && yyspelling_fold(*yyone) == yyspelling_fold(*yyother))
        yyone++, yyother++;
    return *yyone != '\0' && *yyother != '\0' &&
           yyspelling_fold(yyone[1]) == yyspelling_fold(*yyother) &&
           yyspelling_fold(*yyone) == yyspelling_fold(yyother[1]) &&
           yyspelling_distance(yyone + 2, yyother + 2, 0) == 0;
}

/* What it costs to read the found text as the wanted one. */
static int yyspelling_cost(const yyspelling *yyfound, const char *yywanted)
{
    const char *yytext = yyfound->yybytes;
    const int yylength = YYCAST(int, yytext_of(yywanted).yyend);
    const int yylonger = yyfound->yylength - yylength;
    const int yyis_word = yytext_is_letter(yywanted[yylength - 1]);
    const int yymost = yyis_word && yylength >= 6 ? 2 : 1;
    const int yydistance = yylonger > yymost || -yylonger > yymost
                               ? yymost + 1
                               : yyspelling_distance(yytext, yywanted, yymost);
    if (yyfound->yyhas_gap)
        return yydistance == 0 ? YYSPELLING_LIKELY : YYSPELLING_UNLIKE;
    if (yyfound->yylength == 1 && *yytext == '=' && yywanted[0] != '=')
        return yyspelling_is_listed(":= <- ", yywanted) ? YYSPELLING_CLOSE + 1 : YYSPELLING_UNLIKE;
    if (yydistance == 0 || (yylonger == 0 && yyspelling_is_swap(yytext, yywanted)) ||
        (yyfound->yyfamily && yyspelling_is_listed(yyfound->yyfamily, yywanted)))
        return YYSPELLING_SURE;
    if (yydistance > yymost)
        return YYSPELLING_UNLIKE;
    if (yyis_word && (yyfound->yylength < 2 || yyfound->yylength + yylength < 5))
        return YYSPELLING_UNLIKE;
    if (yyis_word)
        return yydistance == 1 && yyfound->yylength + yylength > 6 ? YYSPELLING_CLOSE
                                                                   : YYSPELLING_DOUBTFUL;
    if (yylonger < 0 && *yytext == *yywanted && *yytext == yywanted[yylength - 1])
        return YYSPELLING_CLOSE;
    return YYSPELLING_UNLIKE;
}
