/* A tree as an S-expression, and as JSON. No control character of the text is written as it is. */

enum { YYPRINT_DEEPEST_INDENT = 50, YYPRINT_LEAVES_IN_A_LINE = 6 };

/* Whether a character that yytree_character has measured is overlong, a surrogate or too large. */
static int yytree_is_unfit(const char *yyat)
{
    const unsigned yylead = YYCAST(unsigned char, yyat[0]);
    const unsigned yynext = YYCAST(unsigned char, yyat[1]);
    return (yylead == 0xE0 && yynext < 0xA0) || (yylead == 0xED && yynext >= 0xA0) ||
           (yylead == 0xF0 && yynext < 0x90) || (yylead == 0xF4 && yynext >= 0x90);
}

static void yytree_quote(const char *yyat, size_t yyleft, yytree_format yyformat,
                         yytree_stream *yyout)
{
    fputc('"', yyout);
    while (yyleft > 0) {
        const unsigned yybyte = YYCAST(unsigned char, yyat[0]);
        size_t yylength = yytree_character(yyat, yyleft);
        if (yylength == 0 || (yylength > 1 && yytree_is_unfit(yyat))) {
            if (yyformat == YYTREE_JSON)
                fputs("\\ufffd", yyout);
            else
                fprintf(yyout, "\\x%02x", yybyte);
            yylength = 1;
        } else if (yybyte == '"' || yybyte == '\\') {
            fprintf(yyout, "\\%c", yyat[0]);
        } else if (yybyte == '\t' || yybyte == '\n' || yybyte == '\r') {
            fputs(yybyte == '\t' ? "\\t" : yybyte == '\n' ? "\\n" : "\\r", yyout);
        } else if (yybyte < ' ' || yybyte == 0x7F || (yybyte == 0xC2 && (yyat[1] & 0x20) == 0)) {
            fprintf(yyout, "\\u%04x", YYCAST(unsigned char, yyat[yylength - 1]) + 0U);
        } else if (yylength == 1) {
            fputc(yyat[0], yyout);
        } else {
            fwrite(yyat, 1, yylength, yyout);
        }
        yyat += yylength;
        yyleft -= yylength;
    }
    fputc('"', yyout);
}

static void yytree_quote_name(const char *yyname, yytree_format yyformat, yytree_stream *yyout)
{
    size_t yylength = 0;
    while (yyname[yylength] != '\0')
        yylength++;
    yytree_quote(yyname, yylength, yyformat, yyout);
}

static int yynode_is_token(yynode yyn)
{
    return yynode_symbol(yyn) < YYTOKEN_KINDS(yyn.tree) && yynode_symbol(yyn) != YYERROR_SHAPE;
}

static int yynode_fits_a_line(yynode yyn)
{
    int yycount = 0;
    for (yyn = yynode_first_child(yyn); yyn.tree; yyn = yynode_next_sibling(yyn)) {
        if (yynode_has_children(yyn) || ++yycount > YYPRINT_LEAVES_IN_A_LINE)
            return 0;
    }
    return 1;
}

static void yynode_open_sexp(yynode yyn, yytree_stream *yyout)
{
    const int yyis_named = yynode_is_named(yyn);
    if (yynode_is_inserted(yyn))
        fputs("(MISSING ", yyout);
    else if (yyis_named)
        fputc('(', yyout);
    if (yyis_named)
        fputs(yynode_name(yyn), yyout);
    else
        yytree_quote_name(yynode_name(yyn), YYTREE_SEXP, yyout);
    if (yyis_named && yynode_is_token(yyn) && !yynode_is_inserted(yyn)) {
        fputc(' ', yyout);
        yytree_quote(yynode_text(yyn), yynode_length(yyn), YYTREE_SEXP, yyout);
    }
}

static void yynode_print_sexp(yynode yyroot, yytree_stream *yyout)
{
    yywalk yyw = yywalk_start(yyroot);
    size_t yyinline_depth = 0; /* Of the leaves that share their parent's line, or 0. */
    while (yywalk_next(&yyw)) {
        const size_t yydepth = yyw.depth;
        if (yyw.leaving) {
            if (yynode_is_named(yyw.node) || yynode_is_inserted(yyw.node))
                fputc(')', yyout);
            yyinline_depth = yyinline_depth > yydepth ? 0 : yyinline_depth;
            continue;
        }
        if (yydepth > 0 && yydepth == yyinline_depth)
            fputc(' ', yyout);
        else if (yydepth > 0)
            fprintf(yyout, "\n%*s",
                    2 * (yydepth < YYPRINT_DEEPEST_INDENT ? YYCAST(int, yydepth)
                                                          : YYCAST(int, YYPRINT_DEEPEST_INDENT)),
                    "");
        if (yydepth > 0 && *yynode_field_name(yyw.node) != '\0')
            fprintf(yyout, "%s: ", yynode_field_name(yyw.node));
        yynode_open_sexp(yyw.node, yyout);
        if (yynode_has_children(yyw.node) && yynode_fits_a_line(yyw.node))
            yyinline_depth = yydepth + 1;
    }
}

static void yynode_open_json(yynode yyn, yytree_stream *yyout)
{
    const yytree_point yypoint = yytree_point_at(yyn.tree, yynode_start(yyn));
    fputs("{\"kind\":", yyout);
    yytree_quote_name(yynode_name(yyn), YYTREE_JSON, yyout);
    fputs(yynode_is_named(yyn) ? "" : ",\"named\":false", yyout);
    if (*yynode_field_name(yyn) != '\0') {
        fputs(",\"field\":", yyout);
        yytree_quote_name(yynode_field_name(yyn), YYTREE_JSON, yyout);
    }
    if (yynode_alternative(yyn) >= 0)
        fprintf(yyout, ",\"alternative\":%d", yynode_alternative(yyn));
    fprintf(yyout, ",\"start\":%lu,\"end\":%lu,\"line\":%lu,\"column\":%lu",
            YYCONVERT(unsigned long, yynode_start(yyn)), YYCONVERT(unsigned long, yynode_end(yyn)),
            YYCONVERT(unsigned long, yypoint.line), YYCONVERT(unsigned long, yypoint.column));
    fputs(yynode_is_inserted(yyn) ? ",\"inserted\":true" : "", yyout);
    fputs(yynode_is_skipped(yyn) ? ",\"skipped\":true" : "", yyout);
    fputs(yynode_is_token(yyn) ? ",\"text\":" : ",\"children\":[", yyout);
    if (yynode_is_token(yyn))
        yytree_quote(yynode_text(yyn), yynode_length(yyn), YYTREE_JSON, yyout);
}

static void yynode_print_json(yynode yyroot, yytree_stream *yyout)
{
    yywalk yyw = yywalk_start(yyroot);
    for (int yyhas_left = 0; yywalk_next(&yyw); yyhas_left = yyw.leaving) {
        if (yyw.leaving) {
            fputs(yynode_is_token(yyw.node) ? "}" : "]}", yyout);
        } else {
            fputs(yyhas_left ? "," : "", yyout);
            yynode_open_json(yyw.node, yyout);
        }
    }
}

int yynode_print(yynode yyn, yytree_format yyformat, yytree_stream *yyout)
{
    if (!yyn.tree)
        fputs(yyformat == YYTREE_JSON ? "null" : "()", yyout);
    else if (yyformat == YYTREE_JSON)
        yynode_print_json(yyn, yyout);
    else
        yynode_print_sexp(yyn, yyout);
    fputc('\n', yyout);
    return ferror(yyout) ? -1 : 0;
}

int yytree_print(const yytree *yyt, yytree_format yyformat, yytree_stream *yyout)
{
    return yynode_print(yytree_root(yyt), yyformat, yyout);
}
