/* Lines and columns, counted from the text when they are wanted. */

typedef struct {
    size_t yyoffset;
    size_t yyline_start;
    unsigned yyline, yycolumn;
} yyspot;

/* Blocks go through loops that compilers turn into vector code, unless they think them cold. */
enum { YYSPOT_BLOCK = 240 };
#ifdef __GNUC__
#define YYSPOT_HOT __attribute__((__hot__, __noinline__))
#else
#define YYSPOT_HOT
#endif

/* This reads a byte past the block. */
static YYSPOT_HOT unsigned yyspot_lines_in(const char *yyblock)
{
    unsigned char yyends = 0;
    unsigned char yyreturns = 0;
    for (int yyi = 0; yyi < YYSPOT_BLOCK; yyi++) {
        yyends = YYCAST(unsigned char, yyends + (yyblock[yyi] == '\n'));
        yyreturns = YYCAST(unsigned char, yyreturns + (yyblock[yyi] == '\r'));
    }
    if (yyreturns == 0)
        return yyends;
    for (int yyi = 0; yyi < YYSPOT_BLOCK; yyi++)
        yyends =
            YYCAST(unsigned char, yyends + ((yyblock[yyi] == '\r') & (yyblock[yyi + 1] != '\n')));
    return yyends;
}

static int yyspot_ends_line(const yyview *yyv, size_t yyat)
{
    const int yybyte = yytext_at(yyv, yyat);
    return yybyte == '\n' || (yybyte == '\r' && yytext_at(yyv, yyat + 1) != '\n');
}

static unsigned yyspot_count_lines(const yyview *yyv, size_t yyat, size_t yyto)
{
    unsigned yycount = 0;
    for (; yyto - yyat > YYSPOT_BLOCK; yyat += YYSPOT_BLOCK)
        yycount += yyspot_lines_in(yyv->yybytes + (yyat - yyv->yystart));
    for (; yyat < yyto; yyat++)
        yycount += yyspot_ends_line(yyv, yyat) ? 1U : 0U;
    return yycount;
}

static YYSPOT_HOT int yyspot_is_ascii(const char *yyblock)
{
    unsigned char yybits = 0;
    for (int yyi = 0; yyi < YYSPOT_BLOCK; yyi++)
        yybits |= YYCAST(unsigned char, yyblock[yyi]);
    return yybits < 0x80;
}

/* Moves forwards. A byte-order mark is no column. */
static void yyspot_move(yyspot *yys, const yyview *yyv, size_t yyto)
{
    if (yyto <= yys->yyoffset || yyto > yyv->yyend || yys->yyoffset < yyv->yystart)
        return;
    const unsigned yylines = yyspot_count_lines(yyv, yys->yyoffset, yyto);
    if (yylines != 0) {
        for (yys->yyoffset = yyto; !yyspot_ends_line(yyv, yys->yyoffset - 1);)
            yys->yyoffset--;
        yys->yyline_start = yys->yyoffset;
        yys->yyline += yylines;
        yys->yycolumn = 1;
    }
    while (yys->yyoffset < yyto) {
        const size_t yystop =
            yyto - yys->yyoffset > YYSPOT_BLOCK ? yys->yyoffset + YYSPOT_BLOCK : yyto;
        if (yystop != yyto && yyspot_is_ascii(yyv->yybytes + (yys->yyoffset - yyv->yystart))) {
            yys->yyoffset = yystop;
            yys->yycolumn += YYSPOT_BLOCK;
        }
        while (yys->yyoffset < yystop) {
            if (yytext_next(yyv, &yys->yyoffset) == 0xFEFF && yys->yyoffset == 3)
                yys->yyline_start = 3;
            else
                yys->yycolumn++;
        }
    }
}

/* Passes over blanks until they are `yymost` wide, and returns how wide they are. */
static int yyspot_indentation(const yyview *yyv, size_t *yyat, int yymost)
{
    int yywidth = 0;
    for (; yywidth < yymost; ++*yyat) {
        const int yybyte = yytext_at(yyv, *yyat);
        if (yybyte != ' ' && yybyte != '\t')
            break;
        yywidth = yybyte == ' ' ? yywidth + 1 : (yywidth | 7) + 1;
    }
    return yywidth;
}
