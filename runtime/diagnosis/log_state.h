/* All that rich errors cost on valid input: each token's code and place go into a log. */

/* The low bits of two offsets. Without the text they are a line and a column. */
typedef struct {
    unsigned yystart, yyend;
    int yycode;
} yylogged;

typedef struct {
    yylogged *yynext, *yyend, *yyitems;
    yylogged *yyblock;    /* From the heap, or null. */
    struct yyrich *yyjob; /* From the first error on, or once the log has been full. */
    int yyis_cut;         /* Tokens have been lost. */
    unsigned yyfirst_line, yyfirst_column;
#if YYRETRIES
    int yyis_kept; /* Not in the first attempt, which ends at any error. */
#endif
    yylogged yyfirst[64];
} yylog;
