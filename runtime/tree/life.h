/* Making a tree without nodes, and freeing one. */

/* Null without memory. */
static yytree *yytree_create(const char *yytext, size_t yylength)
{
    static yytree yyblank;
    yytree *const yyt = YYCAST(yytree *, yytree_resize(YYNULL, 1, sizeof(yytree)));
    if (yyt) {
        *yyt = yyblank;
        yyt->yytext = yytext;
        yyt->yylength = yytext ? yylength : 0;
    }
    return yyt;
}

void yytree_free(yytree *yyt)
{
    if (!yyt)
        return;
    yytree_free_errors(yyt);
    if (yyt->yynodes)
        YYTREE_FREE(yyt->yynodes);
    if (yyt->yypoints)
        YYTREE_FREE(yyt->yypoints);
    if (yyt->yyown_text)
        YYTREE_FREE(yyt->yyown_text);
    YYTREE_FREE(yyt);
}
