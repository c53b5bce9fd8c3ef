/* What panic mode and repair keep between calls. */

/* Marks on a token. Recovery from a marked token that fails would go round in circles. */
enum { YYMARK_FAILED = 1, YYMARK_INSERTED };
/* What recovery was doing when it asked yyparse for a token or a report. */
enum {
    YYMEND_NOTHING,
    YYMEND_DIAGNOSING,
    YYMEND_SEARCHING,
    YYMEND_REPORTING_REPAIR,
    YYMEND_REPORTING,
    YYMEND_SKIPPING,
    YYMEND_PAST_SYNC
};

typedef struct yymender {
    int yyalert; /* Counts down the tokens after a recovery; until 0, reads look in the queue. */
    int yymark;  /* Of the token that was read last. */
    int yyphase;
    int yyreading; /* The next token is for recovery. */
    int yyfailed_at_end;
#if YYREPAIRS
    int yyis_stale;           /* The last token was scanned before the lexer heard of a repair. */
    int yymarking;            /* The stack holds an inserted token, or may soon. */
    struct yyrepairer *yyjob; /* From the first error on. */
#endif
} yymender;

#if !YYREPAIRS && !YYRICH
enum { YYMEND_NEARBY = 1 }; /* Any number will do. */
#endif

#define YYQUEUED(yyp) ((yyp)->yymending.yyalert != 0)
