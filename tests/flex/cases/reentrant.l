/* Two scanners at once, and every accessor. */
%option reentrant noyywrap yylineno prefix="word_" extra-type="struct Tally *"
%{
struct Tally {
    int words;
};
%}
%%
[a-z]+  yyextra->words++; yycolumn += (int)yyleng; return 1;
.|\n
%%
int main(void)
{
    struct Tally tallies[2] = {{0}, {0}};
    yyscan_t scanners[2];
    const int status = word_lex_init(NULL);
    printf("%d %d\n", status, errno == EINVAL);
    word_lex_init_extra(&tallies[0], &scanners[0]);
    word_lex_init(&scanners[1]);
    word_set_extra(&tallies[1], scanners[1]);
    printf("%d %d\n", word_get_lineno(scanners[0]), word_get_in(scanners[0]) == NULL);
    for (int i = 0; i < 2; i++) {
        word__scan_string(i ? "one\ntwo three\n\nfour" : "a b\nc d", scanners[i]);
        word_set_lineno(10 * i, scanners[i]);
        word_set_column(3, scanners[i]);
        word_set_out(stderr, scanners[i]);
        word_set_debug(i, scanners[i]);
    }
    for (int i = 0; word_lex(scanners[i]); i ^= 1)
        printf("%s %d at %d:%d, %d words, %d %d\n", word_get_text(scanners[i]),
               (int)word_get_leng(scanners[i]), word_get_lineno(scanners[i]),
               word_get_column(scanners[i]), word_get_extra(scanners[i])->words,
               word_get_out(scanners[i]) == stderr, word_get_debug(scanners[i]));
    return word_lex_destroy(scanners[0]) + word_lex_destroy(scanners[1]);
}
