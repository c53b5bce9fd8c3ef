/* What recovery does to a tree. Symbols that it pops and tokens that it skips go under one ERROR
 * node. Repair skips tokens ahead of the parse, so they wait until the parse reaches them. */

typedef struct yydebris {
    yyrecords yyskipped;
    size_t yyplaced; /* How many of those are in the tree. */
    int yyis_used;
    int yyhas_popped; /* Then this spans the symbols. */
    yytree_offset yystart, yyend, yyfirst;
} yydebris;

static void yydebris_start(yydebris *yyd)
{
    yyrecords_start(&yyd->yyskipped, 0);
    yyd->yyplaced = 0;
    yyd->yyis_used = yyd->yyhas_popped = 0;
    yyd->yystart = yyd->yyend = yyd->yyfirst = 0;
}

static YYCOLD void yydebris_pop(yydebris *yyd, YYLTYPE yyat)
{
    if (!yyd->yyhas_popped)
        yyd->yyend = yyat.end;
    yyd->yyhas_popped = 1;
    yyd->yystart = yyat.start;
    yyd->yyfirst = yyat.yyfirst;
}

static YYCOLD void yydebris_skip(yydebris *yyd, int yysymbol, const YYLTYPE *yyat)
{
    yyrecords_add(&yyd->yyskipped, YYTAG(yysymbol == 1 ? 2 : yysymbol) | YYTAG_SKIPPED, yyat->start,
                  yyat->end, YYNO_CHILDREN);
}

static int yydebris_is_due(const yydebris *yyd, yytree_offset yyoffset)
{
    return yyd->yyplaced < yyd->yyskipped.yycount &&
           yyd->yyskipped.yyitems[yyd->yyplaced].yystart <= yyoffset;
}

/* Makes the ERROR node, with the skipped tokens up to an offset. `yyat` comes with the end of the
 * symbol before it, and gets the node's place. */
static YYCOLD void yydebris_gather(yydebris *yyd, yyrecords *yyr, yytree_offset yyoffset,
                                   YYLTYPE *yyat)
{
    const size_t yyfirst = yyd->yyhas_popped ? yyd->yyfirst : yyr->yycount;
    yyat->start = yyd->yyhas_popped ? yyd->yystart : yyat->end;
    yyat->end = yyd->yyhas_popped ? yyd->yyend : yyat->end;
    yyat->yyfirst = YYCONVERT(yytree_offset, yyfirst);
    /* An error rule pops its own `error` again for each token that it drops. */
    if (yyfirst < yyr->yycount && yyr->yyitems[yyfirst].yylink == yyr->yycount - 1 &&
        YYSHAPE_OF(yyr->yyitems + yyr->yycount - 1) == YYERROR_SHAPE)
        yyrecords_reopen(yyr, yyfirst);
    for (; yydebris_is_due(yyd, yyoffset); yyd->yyplaced++) {
        const yyrecord *const yytoken = yyd->yyskipped.yyitems + yyd->yyplaced;
        if (yyat->start == yyat->end && yyfirst == yyr->yycount)
            yyat->start = yytoken->yystart;
        yyat->end = yytoken->yyend;
        yyrecords_add(yyr, yytoken->yytag, yytoken->yystart, yytoken->yyend, YYNO_CHILDREN);
    }
    yyrecords_add(yyr, YYTAG(YYERROR_SHAPE), yyat->start, yyat->end, yyfirst);
    yyr->yyfailed |= yyd->yyskipped.yyfailed;
    if (yyd->yyplaced >= yyd->yyskipped.yycount)
        yyd->yyplaced = yyd->yyskipped.yycount = 0;
    yyd->yyhas_popped = 0;
    yyd->yyis_used = 1;
}

/* Where no rule has a place for the node, it becomes part of the symbol on top of the stack. */
static YYCOLD YYUNUSED void yydebris_append(yydebris *yyd, yyrecords *yyr, yytree_offset yyoffset,
                                            YYLTYPE *yytop)
{
    YYLTYPE yyat = *yytop;
    if (!yyd->yyhas_popped && !yydebris_is_due(yyd, yyoffset))
        return;
    yydebris_gather(yyd, yyr, yyoffset, &yyat);
    if (yytop->start == yytop->end && yytop->yyfirst == yyat.yyfirst)
        yytop->start = yyat.start;
    yytop->end = yyat.end;
}
