static void yyscan_free_queue(yyscanqueue *yyqueue)
{
    if (yyqueue->yymany != YYNULL) {
        yydestroy_items(yyqueue->yymany, yyqueue->yyroom);
        YYFREE(yyqueue->yymany);
    }
}

static int yyscan_grow_queue(yyscanqueue *yyqueue)
{
    const ptrdiff_t yyroom = 2 * yyqueue->yyroom;
    yyscantoken *yylarger;
    ptrdiff_t yyi;
    if (YYCAST(size_t, yyroom) > YYCAST(size_t, -1) / 4 / sizeof *yylarger)
        return 0;
    yylarger = YYCAST(yyscantoken *, YYMALLOC(YYCAST(size_t, yyroom) * sizeof *yylarger));
    if (yylarger == YYNULL)
        return 0;
    yyconstruct_items(yylarger, yyroom);
    for (yyi = 0; yyi < yyqueue->yyback; yyi++)
        yylarger[yyi] = *yyscan_queued(yyqueue, yyi);
    yyscan_free_queue(yyqueue);
    yyqueue->yymany = yylarger;
    yyqueue->yyroom = yyroom;
    return 1;
}
