/* Prints the tokens of standard input. Under pici, an argument of b, f or l chooses between a
 * buffer, a file read in blocks and a file read by lines. */

#ifdef FLEX_SCANNER
static void print_place(int offset)
{
    static int at, line = 1, column = 1;
    for (; at < offset; at++) {
        /* The text has no character of UTF-8 beyond ASCII, so each byte is a column. */
        const int ends_line = text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n');
        line += ends_line;
        column = ends_line ? 1 : column + 1;
    }
    printf(" %d.%d", line, column);
}

int main(void)
{
    yy_scan_bytes(text, (int)fread(text, 1, MOST_TEXT, stdin));
    for (int code = yylex(); code != 0; code = yylex()) {
        printf("token %d", code);
        if (YYLOCATIONS) {
            print_place(match_begin);
            print_place(match_end);
        }
        putchar('\n');
    }
    return 0;
}
#else
static void print_tokens(yyscan_state *state)
{
    for (;;) {
        YYSTYPE value;
#if YYLOCATIONS
        YYLTYPE at;
        const int code = yyscan(state, &value, &at);
#else
        const int code = yyscan(state, &value);
#endif
        if (code == 0)
            return;
        printf("token %d", code == YYUNDEF ? STRAY : code);
#if YYLOCATIONS
        printf(" %d.%d %d.%d", at.first_line, at.first_column, at.last_line, at.last_column);
#endif
        putchar('\n');
    }
}

int main(int argc, char **argv)
{
    const int form = argc > 1 ? argv[1][0] : 'b';
    const size_t length = form == 'b' ? fread(text, 1, MOST_TEXT, stdin) : 0;
    char *exact = (char *)malloc(length + (length == 0));
    yyscan_state state;
    memcpy(exact, text, length);
    yyscan_start(&state, exact, length);
    state.yyfile = form == 'b' ? NULL : stdin;
    state.yyby_line = form == 'l';
#ifdef YYSCAN_PLACE_HERE
    int errors = 0;
    state.yylayout.yyerror_count = &errors;
#endif
    print_tokens(&state);
    yyscan_bytes_free(&state.yymodes);
    yyscan_bytes_free(&state.yywindow);
    free(exact);
    return 0;
}
#endif
