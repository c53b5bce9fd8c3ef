/* Reading the input's text, and writing it so that it cannot upset a terminal. Lines and columns
 * are the built-in scanner's: a line ends at LF, CR LF or CR, and a column is a character of UTF-8
 * or a byte that is part of none. */

/* The part of the input that is in memory. */
typedef struct {
    const char *yybytes;
    size_t yystart, yyend;
} yyview;

/* Counts all that is written, and stores what fits. */
typedef struct {
    char *yyto;
    size_t yyroom, yylength;
    int yyis_full;
} yywriter;

enum { YYTEXT_NO_CHARACTER = 0x200000, YYTEXT_QUOTED = 40 };

/* -1 outside the view. */
static int yytext_at(const yyview *yyv, size_t yyat)
{
    if (yyat < yyv->yystart || yyat >= yyv->yyend)
        return -1;
    return YYCAST(unsigned char, yyv->yybytes[yyat - yyv->yystart]);
}

static yyview yytext_of(const char *yystring)
{
    yyview yyv = {yystring, 0, 0};
    while (yystring[yyv.yyend] != '\0')
        yyv.yyend++;
    return yyv;
}

static int yytext_ends_line(int yybyte)
{
    return yybyte == '\n' || yybyte == '\r' || yybyte < 0;
}

static int yytext_is_letter(int yybyte)
{
    return ((yybyte | 32) >= 'a' && (yybyte | 32) <= 'z') || yybyte == '_' ||
           (yybyte >= '0' && yybyte <= '9') || (yybyte & 0x80) != 0;
}

/* Passes over a character and returns its code. That of a stray byte has YYTEXT_NO_CHARACTER. */
static long yytext_next(const yyview *yyv, size_t *yyat)
{
    const int yylead = yytext_at(yyv, (*yyat)++);
    const unsigned yymore = yylead > 0xF4    ? 0U
                            : yylead >= 0xF0 ? 3U
                            : yylead >= 0xE0 ? 2U
                            : yylead >= 0xC2 ? 1U
                                             : 0U;
    long yycode = yylead & 0x3F >> yymore;
    if (yymore == 0)
        return yylead < 0x80 ? yylead : YYTEXT_NO_CHARACTER + yylead;
    for (unsigned yyi = 0; yyi < yymore; yyi++) {
        const int yybyte = yytext_at(yyv, *yyat + yyi);
        if ((yybyte & 0xC0) != 0x80)
            return YYTEXT_NO_CHARACTER + yylead;
        yycode = yycode << 6 | (yybyte & 0x3F);
    }
    *yyat += yymore;
    if (yycode < (yymore == 3 ? 0x10000 : yymore == 2 ? 0x800 : 0) || yycode > 0x10FFFF)
        return 0xD800; /* Malformed, as a surrogate is. */
    return yycode;
}

/* How many cells a character takes; -1 for controls, and for what is invisible or turns text round.
 */
static int yytext_width(long yycode)
{
    static const long yyranges[][3] = {
        {0, 0x1F, -1},         {0x7F, 0xA0, -1},       {0xAD, 0xAD, -1},
        {0x300, 0x36F, 0},     {0x61C, 0x61C, -1},     {0x1100, 0x115F, 2},
        {0x200B, 0x200F, -1},  {0x2028, 0x202E, -1},   {0x2060, 0x206F, -1},
        {0x2E80, 0xA4CF, 2},   {0xAC00, 0xD7A3, 2},    {0xD800, 0xDFFF, -1},
        {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},    {0xFE30, 0xFE6F, 2},
        {0xFEFF, 0xFEFF, -1},  {0xFF01, 0xFF60, 2},    {0x1F300, 0x1FAFF, 2},
        {0x20000, 0x3FFFD, 2}, {0xE0000, 0x2000FF, -1}};
    for (size_t yyi = 0; yyi < sizeof yyranges / sizeof *yyranges && yycode >= yyranges[yyi][0];
         yyi++) {
        if (yycode <= yyranges[yyi][1])
            return YYCAST(int, yyranges[yyi][2]);
    }
    return 1;
}

static yywriter yywrite_to(char *yyto, size_t yyroom)
{
    const yywriter yyw = {yyto, yyroom, 0, 0};
    if (yyroom != 0)
        *yyto = '\0';
    return yyw;
}

/* The bytes are stored all or not at all, so that no character is split. */
static void yywrite_bytes(yywriter *yyw, const char *yybytes, size_t yycount)
{
    yyw->yyis_full |= yyw->yylength + yycount >= yyw->yyroom;
    if (!yyw->yyis_full) {
        for (size_t yyi = 0; yyi < yycount; yyi++)
            yyw->yyto[yyw->yylength + yyi] = yybytes[yyi];
        yyw->yyto[yyw->yylength + yycount] = '\0';
    }
    yyw->yylength += yycount;
}

static void yywrite(yywriter *yyw, const char *yystring)
{
    yywrite_bytes(yyw, yystring, yytext_of(yystring).yyend);
}

/* At least `yyleast` digits, padded with zeros in base 16 and with blanks in base 10. */
static int yywrite_number(yywriter *yyw, unsigned long yynumber, unsigned yybase, int yyleast)
{
    char yydigits[24];
    int yycount = 0;
    for (; yynumber != 0 || yycount < yyleast; yynumber /= yybase) {
        const int yypads = yynumber == 0 && yycount > 0 && yybase == 10;
        yydigits[23 - yycount++] = "0123456789ABCDEF "[yypads ? 16 : yynumber % yybase];
    }
    yywrite_bytes(yyw, yydigits + 24 - yycount, YYCAST(size_t, yycount));
    return yycount;
}

/* Passes over a character, writes it or an escape, and returns how many cells that takes. */
static int yywrite_character(yywriter *yyw, const yyview *yyv, size_t *yyat)
{
    const size_t yyfrom = *yyat;
    const size_t yybefore = yyw->yylength;
    const long yycode = yytext_next(yyv, yyat);
    const int yywidth = yycode >= ' ' && yycode < 0x7F ? 1 : yytext_width(yycode);
    if (yywidth >= 0) {
        yywrite_bytes(yyw, yyv->yybytes + (yyfrom - yyv->yystart), *yyat - yyfrom);
        return yywidth;
    }
    if (yycode == '\n' || yycode == '\r' || yycode == '\t') {
        yywrite(yyw, yycode == '\n' ? "\\n" : yycode == '\r' ? "\\r" : "\\t");
    } else if (yycode < 0x80 || yycode >= YYTEXT_NO_CHARACTER) {
        yywrite(yyw, "\\x");
        yywrite_number(yyw, YYCAST(unsigned long, yycode) & 0xFF, 16, 2);
    } else {
        yywrite(yyw, "\\u{");
        yywrite_number(yyw, YYCAST(unsigned long, yycode), 16, 4);
        yywrite(yyw, "}");
    }
    return YYCAST(int, yyw->yylength - yybefore);
}

static void yywrite_safely(yywriter *yyw, const char *yystring)
{
    const yyview yyv = yytext_of(yystring);
    for (size_t yyat = 0; yyat < yyv.yyend;)
        yywrite_character(yyw, &yyv, &yyat);
}

/* A long text is cut, and so is one of several lines. */
static void yywrite_quoted(yywriter *yyw, const yyview *yyv, size_t yystart, size_t yyend)
{
    size_t yyat = yystart;
    yywrite(yyw, "'");
    for (int yycells = 0; yyat < yyend && yycells < YYTEXT_QUOTED &&
                          (yyat == yystart || !yytext_ends_line(yytext_at(yyv, yyat)));) {
        const int yywidth = yywrite_character(yyw, yyv, &yyat);
        yycells += yywidth > 0 ? yywidth : 1;
    }
    yywrite(yyw, yyat < yyend ? "...'" : "'");
}

static void yywrite_token(yywriter *yyw, const yydiagnostic_token *yytoken)
{
    const yyview yyname = yytext_of(yytoken->name);
    if (yytoken->name == yytoken->text)
        yywrite_quoted(yyw, &yyname, 0, yyname.yyend);
    else
        yywrite_safely(yyw, yytoken->name);
}
