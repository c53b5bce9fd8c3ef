/* Frees what the parse has allocated. */
static YYINLINE void yyend_parse(yyparse_state *yyp)
{
#if YYMENDS
    yymend_finish(yyp);
#endif
#if YYSCANNER && YYDESTRUCTORS && (YYSCAN_EMITS || YYSCAN_INDENTS)
    yyscantoken *yyunread;
    for (ptrdiff_t yyi = 0; (yyunread = yyscan_unread_token(yyp->yyinput, yyi)) != YYNULL; yyi++)
        yydiscard_symbol(yyp, "Cleanup: discarding lookahead", YYTRANSLATE(yyunread->yycode),
                         &yyunread->yyvalue YYAND_LOCATION(&yyunread->yyat));
#endif
    YYIF_RICH(yylog_finish(yyp);)
#if YYWORDS_MESSAGES
    if (yyp->yylong_message)
        yyrelease(yyp, yyp->yylong_message);
#endif
    YYIF_TREE(yyrecords_free(&yyp->yybuilt);)
#if YYTREE && YYRESUMES
    yyrecords_free(&yyp->yyleftovers.yyskipped);
#endif
#if YYFORMS
    yyend_forms(yyp);
#endif
    yyfree_stack(yyp);
#if YYPUSH
    yyempty_stack(yyp);
#endif
}

/* Where the compiler can, that also follows an action's own return, or an exception. */
typedef struct yyending {
    yyparse_state *yyof;
#ifdef __cplusplus
    ~yyending()
    {
        if (yyof)
            yyend_parse(yyof);
    }
#endif
} yyending;
#if defined __GNUC__ && !defined __cplusplus
static YYINLINE void yyend_of_scope(yyending *yyparse_ending)
{
    if (yyparse_ending->yyof)
        yyend_parse(yyparse_ending->yyof);
}
#define YYENDING __attribute__((__cleanup__(yyend_of_scope))) yyending
#else
#define YYENDING yyending
#endif
