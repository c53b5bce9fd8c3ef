/* Indentation: the width of each line, and the stack of the blocks that are open. */

enum { YYSCAN_IN_LINE, YYSCAN_DEEPER, YYSCAN_SHALLOWER, YYSCAN_BETWEEN, YYSCAN_MIXED_TABS };

/* Elsewhere the blanks are left to the patterns, and the line belongs to the current block. */
YYSCAN_INLINE int yyscan_may_measure(const yyscan_state *yyinput)
{
#if YYSCAN_EMITS
    if (yyinput->yyqueue.yyback != 0)
        return 0;
#endif
    return YYMODE == YYMODE_INITIAL && !yyinput->yyfinished;
}

/* Passes over the blanks at the start of a line. A form feed starts the count again. */
YYSCAN_INLINE yyscanwidth yyscan_measure(yyscan_state *yyinput)
{
    yyscanwidth yywidth = {0, 0};
    size_t yylength = 0;
    if (YYUNLIKELY(yyinput->yycursor == yyinput->yybegin) && yyscan_has(yyinput, 0) &&
        yyinput->yycursor[0] == 0xEF)
        yyscan_heed_encoding(yyinput);
    for (; yyscan_has(yyinput, yylength); yylength++) {
        const int yybyte = yyinput->yycursor[yylength];
        if (yybyte != ' ' && yybyte != '\t' && yybyte != '\f')
            break;
        yywidth.yywide = yybyte == ' ' ? yywidth.yywide + 1 : (yywidth.yywide | 7) + 1;
        yywidth.yynarrow++;
        if (YYUNLIKELY(yybyte == '\f'))
            yywidth.yywide = yywidth.yynarrow = 0;
        if (YYUNLIKELY(yyinput->yydoomed_count != 0))
            yyinput->yydoomed_count =
                yyscan_step_all(yyinput->yydoomed, yyinput->yydoomed_count, yybyte);
    }
    yyscan_pass(yyinput, yyinput->yycursor, yyinput->yycursor + yylength, YYSCAN_PLAIN);
    yyinput->yylimit =
        yyinput->yyfailure || yyinput->yydoomed_count != 0 ? yyinput->yycursor : yyinput->yyend;
    return yywidth;
}

YYSCAN_INLINE int yyscan_same_width(yyscanwidth yyone, yyscanwidth yyother)
{
    return yyone.yywide == yyother.yywide && yyone.yynarrow == yyother.yynarrow;
}

YYSCAN_INLINE int yyscan_is_in_line(const yyscanblock *yyblock, yyscanwidth yywidth)
{
    return yyscan_same_width(yywidth, yyblock->yywidth) ||
           yyscan_same_width(yywidth, yyblock->yyexcused);
}

/* Brings the blocks one step nearer to the line's width, and tells which step that was. */
static int yyscan_align(yyscan_state *yyinput)
{
    yyscanlayout *const yylayout = &yyinput->yylayout;
    yyscanbytes *const yystack = &yylayout->yyouter_blocks;
    yyscanblock *const yyblock = &yylayout->yyblock;
    const yyscanwidth yywidth = yylayout->yywidth;
    if (yyscan_is_in_line(yyblock, yywidth))
        return YYSCAN_IN_LINE;
    if (yywidth.yywide > yyblock->yywidth.yywide && yywidth.yynarrow > yyblock->yywidth.yynarrow) {
        if (!yyscan_append(yyinput, yystack, yyblock, sizeof *yyblock))
            return YYSCAN_IN_LINE;
        yyblock->yywidth = yyblock->yyexcused = yywidth;
        return YYSCAN_DEEPER;
    }
    if (yywidth.yywide < yyblock->yywidth.yywide) {
        yyscanblock yyouter;
        yyscan_copy(&yyouter, yystack->yydata + yystack->yylength - sizeof yyouter, sizeof yyouter);
        if (yywidth.yywide <= yyouter.yywidth.yywide || yyscan_is_in_line(&yyouter, yywidth)) {
            yystack->yylength -= sizeof yyouter;
            *yyblock = yyouter;
            return YYSCAN_SHALLOWER;
        }
    }
    yyblock->yyexcused = yywidth;
    return yywidth.yywide < yyblock->yywidth.yywide && yywidth.yynarrow < yyblock->yywidth.yynarrow
               ? YYSCAN_BETWEEN
               : YYSCAN_MIXED_TABS;
}

/* Whether the token that has just been found is the end of the input, or comes from there. */
YYSCAN_INLINE int yyscan_is_last(const yyscan_state *yyinput, int yycode)
{
    return yycode == 0 || yyinput->yyfinished;
}

YYSCAN_INLINE void yyscan_hold(yyscanlayout *yylayout, int yycode,
                               const YYSTYPE *yyvalue YYAND_LOCATION(const YYLTYPE *yyplace))
{
    yylayout->yyholds = 1;
    yylayout->yyheld.yycode = yycode;
    yylayout->yyheld.yyvalue = *yyvalue;
    YYIF_LOCATIONS(yylayout->yyheld.yyat = *yyplace;)
}

YYSCAN_INLINE void yyscan_count_bracket(yyscanlayout *yylayout, int yystep)
{
    if (yylayout->yybrackets + yystep < 0)
        yylayout->yyuncounted--;
    else if ((yylayout->yybrackets += yystep) == 0)
        yylayout->yyin_doubt = 0;
}

#if YYLOCATIONS
/* An empty place at the cursor. */
#define YYSCAN_PLACE_HERE()                                                       \
    do {                                                                          \
        yyscan_pass(yyinput, yyinput->yycursor, yyinput->yycursor, YYSCAN_PLAIN); \
        YYSCAN_PLACE();                                                           \
        YYIF_TREE(yyscan_offsets(yyinput, yyplace, yyinput->yycursor);)           \
    } while (0)
#endif
