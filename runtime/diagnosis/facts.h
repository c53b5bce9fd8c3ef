/* What a diagnosis knows of the grammar, beside its tables. */
typedef struct {
    const char *const *yynames; /* By token, and then the descriptions of nonterminals. */
    const char *const *yytexts; /* By token: how it is always written, or null. */
    /* By state: the symbol that leads to it; the closer that this calls for, or a YYPAIR_...;
     * and how many symbols of its rule have been seen, at the least. */
    const int *yysymbols, *yypairs, *yydots;
    /* A state's entry is where its list begins in `yyphrases`: pairs of a token and the name of the
     * phrase that it begins there, and then 0. */
    const int *yyphrases_of, *yyphrases;
    /* By symbol: where a shortest string of its tokens begins in `yyexamples`. A 0 ends it, and
     * a -1 stands for one that is too long. */
    const int *yyexamples_of, *yyexamples;
    /* Each hint is the symbols before its dot, -1, the tokens after it, and -1. */
    const int *yyhints;
    const char *const *yyhint_texts; /* The last is null. */
} yyfacts;
