/* A parse without actions. Its own states lie above what it has left of the real stack. */
typedef struct {
    const yyslot *yyreal;
    int *yystates;
    ptrdiff_t yycount;
} yytrial;

/* Pops the rule's symbols, and returns the state to push. */
static YYINLINE int yytrial_reduce(const yyrepair_host *yyhost, yytrial *yyt, int yyrule)
{
    yyt->yycount -= yyhost_rule_length(yyhost, yyrule);
    if (yyt->yycount < 0) {
        yyt->yyreal += yyt->yycount;
        yyt->yycount = 0;
    }
    return yyhost_goto(
        yyhost, yyt->yycount ? yyt->yystates[yyt->yycount - 1] : YYSTATE_OF(*yyt->yyreal), yyrule);
}
