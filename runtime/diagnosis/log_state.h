/* All that rich errors cost on valid input: each token's code and place go into a log. */

/* Without the text, the line and the column stand in for the start and the length. */
typedef struct {
    size_t yystart;
    unsigned yylength;
    int yycode;
} yylogged;

typedef struct {
    yylogged *yynext, *yyend, *yyitems;
    struct yyrich *yyjob; /* From the first error on, or once the log has been full. */
    int yyis_cut;         /* Tokens have been lost for want of memory. */
    unsigned yyfirst_line, yyfirst_column;
#if YYRETRIES
    int yyis_kept; /* Not in the first attempt, which ends at any error. */
#endif
    yylogged yyfirst[64];
} yylog;
