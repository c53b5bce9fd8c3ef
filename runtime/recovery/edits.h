/* What the repair search and the diagnosis share: their bounds, edits, and arrays that grow. */

#ifndef YYREPAIR_STEPS
#define YYREPAIR_STEPS 1000000
#endif
#ifndef YYREPAIR_SHIFTS
#define YYREPAIR_SHIFTS 3
#endif
/* A race ends this many tokens after the error. */
#ifndef YYREPAIR_REACH
#define YYREPAIR_REACH 250
#endif
/* In tokens: at least this many before an error are known to its diagnosis. */
#ifndef YYERROR_HISTORY
#define YYERROR_HISTORY 32768
#endif

/* An error within this many tokens of a recovery counts as part of the same trouble. */
enum { YYMEND_NEARBY = 50 };
enum { YYREPAIR_EDITS = 8, YYREPAIR_FIRST_TOKEN = 3 };

typedef enum { YYEDIT_INSERT, YYEDIT_DELETE, YYEDIT_REPLACE, YYEDIT_NONE } yyedit_kind;

typedef struct {
    yyedit_kind yykind;
    int yyposition; /* In the window of tokens; an insertion goes before it. */
    int yysymbol;   /* The new token. */
} yyedit;

/* Doubles an array. Without memory it returns the old one, with its room unchanged. */
static void *yygrow_array(yyrepair_host *yyhost, void *yyold, int *yyroom, size_t yysize)
{
    const int yymore = *yyroom == 0 ? 64 : *yyroom * 2;
    const size_t yybytes = YYCAST(size_t, *yyroom) * yysize;
    unsigned char *yynew = YYNULL;
    if (*yyroom < 1 << 24)
        yynew = YYCAST(unsigned char *, yyallocate(yyhost, YYCAST(size_t, yymore) * yysize));
    if (!yynew)
        return yyold;
    for (size_t yyi = 0; yyi < yybytes; yyi++)
        yynew[yyi] = YYCAST(const unsigned char *, yyold)[yyi];
    yyrelease(yyhost, yyold);
    *yyroom = yymore;
    return yynew;
}
