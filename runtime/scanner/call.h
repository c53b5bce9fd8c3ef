/* One call of an entry point, which owns the scanner's memory. */

/* Standard input is one text, however many parses read it. Its state is static, so that a parse can
 * go on from one that has returned, that is still in an action, or that longjmp has left. */
static yyscan_state yyscan_standard;

struct YYSCAN_TAG(call);
static void yyscan_end_call(struct YYSCAN_TAG(call) * yycall);

typedef struct YYSCAN_TAG(call) {
    yyscan_state *yyinput;
    yyscan_state yyown; /* With standard input, the state that this call has put aside. */
#ifdef __cplusplus
    ~YYSCAN_TAG(call)()
    {
        yyscan_end_call(this);
    }
#endif
} yyscancall;

/* Unless the program has moved in the file, lines and positions go on from the other state's. */
static void yyscan_go_on_from(yyscan_state *yyinput, const yyscan_state *yyother)
{
    yyinput->yyend_position = yyother->yyend_position;
#if YYLINES
    yyinput->yyline = yyinput->yytext_line = yyother->yyline;
    yyinput->yycolumn = yyinput->yytext_column = yyother->yycolumn;
#endif
}

#if !YYTREE
static void yyscan_open(yyscancall *yycall, yyscanfile *yyfile)
{
    yyscan_state *yyinput = yycall->yyinput = yyfile == stdin ? &yyscan_standard : &yycall->yyown;
    const int yyfollows =
        yyfile == stdin &&
        yyscan_standard.yyfile != YYNULL YYIF_INCLUDES(&&!yyscan_standard.yyincludes.yyouter);
    const int yyis_whole =
        !yyfollows || yyscan_give_back(yyinput, yyscan_tail + sizeof yyscan_tail,
                                       yyinput->yyby_line ? sizeof yyscan_tail : 0);
#if YYSCAN_REWINDS
    if (yyfollows) /* This parse takes the text that comes next. */
        yyinput->yyleast_offset = yyinput->yyend_offset;
#endif
    if (yyfile == stdin)
        yycall->yyown = yyscan_standard;
    yyscan_start(yyinput, "", 0);
    yyinput->yyfile = yyfile;
    yyinput->yyby_line = YYINTERACTIVE(yyfile);
    yyinput->yyfirst_position = yyinput->yyend_position = ftell(yyfile);
    if (yyfollows && yycall->yyown.yyend_position == yyinput->yyend_position)
        yyscan_go_on_from(yyinput, &yycall->yyown);
    if (!yyis_whole)
        yyscan_fail(yyinput, YYSCAN_UNRETURNED);
}
#endif

/* Leaves the file just after the last token. */
static void yyscan_close(yyscan_state *yyinput)
{
#if YYSCAN_INCLUDES
    if (yyinput->yyincludes.yyouter != YYNULL) /* A message may still need the included input. */
        return;
#endif
#if YYSCAN_INDENTS
    if (yyinput->yylayout.yyholds &&
        yyinput->yybefore_token.yyoffset < yyscan_here(yyinput).yyoffset)
        yyscan_rewind(yyinput, &yyinput->yybefore_token);
#endif
    if (yyinput->yyfile != YYNULL && yyinput->yyfailure < YYSCAN_UTF16 &&
        !yyscan_give_back(yyinput, yyinput->yyend, yyinput->yywindow.yylength) &&
        !yyinput->yyfailure)
        yyscan_fail(yyinput, YYSCAN_UNRETURNED);
}

static void yyscan_end_call(yyscancall *yycall)
{
    yyscan_state *yyinput = yycall->yyinput;
    YYIF_INCLUDES(yyscan_end_includes(yyinput);)
    yyscan_close(yyinput);
    yyscan_bytes_free(&yyinput->yymodes);
    yyscan_bytes_free(&yyinput->yystring);
    yyscan_bytes_free(&yyinput->yycopy);
    yyscan_bytes_free(&yyinput->yywindow);
#if YYSCAN_EMITS
    yyscan_free_queue(&yyinput->yyqueue);
#endif
#if YYSCAN_INDENTS
    yyscan_bytes_free(&yyinput->yylayout.yyouter_blocks);
#endif
#if YYSCAN_INCLUDES
    if (yyinput == &yyscan_standard && yycall->yyown.yyincludes.yyouter != YYNULL) {
        yyscan_standard = yycall->yyown; /* The outer parse is within an include. */
        return;
    }
#endif
    if (yyinput == &yyscan_standard) {
        yyscan_go_on_from(&yycall->yyown, yyinput);
        yycall->yyown.yyfile = yyinput->yyfile;
        yyscan_standard = yycall->yyown;
    }
}

/* In C++ the destructor ends the call, so that an exception does too. */
static int yyscan_return(yyscancall *yycall YYUNUSED, int yyresult)
{
#ifndef __cplusplus
    yyscan_end_call(yycall);
#endif
    return yyresult;
}
