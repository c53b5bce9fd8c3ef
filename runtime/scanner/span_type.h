/* Where a token lies in the whole input, for rich errors. */
typedef struct {
    size_t yystart, yylength;
} yyscanspan;
