#include "base/utf8.h"
#include "scanner/scanner.h"
#include "syntax/read.h"

#include <string.h>

static Arena *arena;

static void set_up(void)
{
    arena = arena_create(NULL);
}

static void tear_down(void)
{
    arena_free(arena);
}

static const Scanner *build(const char *declarations)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Limits limits = limits_default();
    const char *text = arena_printf(arena, "%s\n%%%%\nstart: %%empty;\n", declarations);
    const Grammar *grammar = read_grammar_string(arena, text, diag);
    const Scanner *scanner = grammar != NULL ? scanner_build(arena, grammar, &limits, diag) : NULL;
    ck_assert_msg(!diag_failed(diag), "%s", diag_text(diag));
    return scanner;
}

static const Scanner *build_pattern(const char *regex)
{
    return build(arena_printf(arena, "%%fragment ab /a|b/\n%%pattern T %s", regex));
}

/* The name of the token that the whole text is, or "". */
static const char *token_of(const Scanner *scanner, const char *text, size_t length)
{
    DfaStateId state = scanner->dfa.starts[0];
    for (size_t i = 0; i < length; i++)
        state = dfa_next(&scanner->dfa, state, (unsigned char)text[i]);
    const ScanRuleId rule = scanner->dfa.accept[state];
    return rule == NO_SCAN_RULE ? "" : scanner->grammar->symbols[scanner->rules[rule].token].name;
}

/* The texts are separated by commas. */
static void expect_tokens(const Scanner *scanner, const char *texts, const char *token)
{
    while (*texts != '\0') {
        const size_t length = strcspn(texts, ",");
        ck_assert_msg(strcmp(token_of(scanner, texts, length), token) == 0, "%.*s is not '%s'",
                      (int)length, texts, token);
        texts += length + (texts[length] == ',');
    }
}

static const struct {
    const char *regex;
    const char *matches;
    const char *others;
} syntax_cases[] = {
    {"/ab|c/", "ab,c", "a,ac,abc"},
    {"/ab{2}/", "abb", "abab,ab,abbb"},
    {"/(ab){1,2}c{2,}/", "abcc,ababccc", "cc,abc,abababcc"},
    {"/ab{0}c/", "ac", "abc"},
    {"/a(b|)(c*)*/", "a,ab,acc,abc", "abb"},
    {"/a b/", "a b", "ab"},
    {"/\"a*/\"+/", "a*/,a*/a*/", "a,a*//"},
    {"/\\/\\\"\\{\\.\\-\\\\/", "/\"{.-\\", "/\"{a-\\"},
    {"/\\x41\\101\\t\\u00e9\\u{1F600}/", "AA\té😀", "AAté😀"},
    {"/[]^/-]/", "],^,/,-", ".,\\"},
    {"/[^]a]/", "b,\n,\xff", "],a,é"},
    {"/./", "a,\xff", "\n"},
    {"/(?s:.)/", "a,\n", "aa"},
    {"/(?x: a (?#note) b + )/", "ab,abb", "a b"},
    {"/a(?-i:b)[^c][[:upper:]]/i", "AbDe,abdE", "aBde,abCe,abce"},
    {"/{ab}{2}c/i", "abc,BAC", "a,bc"},
    {"/[a-e]{-}[b-d]{+}[c]/", "a,c,e", "b,d"},
    {"/a^$b/", "a^$b", "ab"},
    {"/(?i:[@-Cx-z])/", "@,A,C,x,Z", "a,c,D"},
    {"/[[:ALPHA:]]/", "a,Z", ":,1"},
    {"/a|^b/", "a,^b", "b"},
    {"/\\b/", "\b", "b"},
    {"/é+/", "é,éé", "é\xa9,\xc3"},
    {"/[^«»]/", "a,é,😀", "«,»,\xff,\xc3,\xed\xa0\x80,\xc0\x80"},
    {"/[α-ω]{-}[β]/", "α,γ,ω", "β,a"},
    {"/[\\xff€]/", "\xff,€", "ÿ"},
    {"/\\p{L}+/", "a,Zé,жя,漢字,𐐀", "1,_,€,😀,\xc3,\xe9"},
    {"/\\P{L}/", "1,€,😀,\n", "a,é,\xff,\xed\xa0\x80"},
    {"/[\\p{Nd}_-]/", "7,٣,_,-", "a,½,p,{"},
    {"/[^\\p{L}\\p{N}]/", "+,€", "a,½,\xff"},
    {"/[^\\P{Lu}]/", "A,Ж", "a,ж,1"},
    {"/\\p{XID_Start}\\p{xid continue}*/", "a,é1,ж_·", "1,_a,·"},
    {"/\\p{Letter}{-}\\p{Script=Latin}{+}[x]/", "α,ж,x", "a,é"},
    {"/\\p{gc=Sc}\\p{Greek}\\p{Han}/", "€λ字", "€l字"},
    {"/\\p{Lu}/i", "A,a,é,Ж", "1,字"},
    {"/\\P{Ll}/i", "1,字", "a,A,É"},
    {"/\\p{Any}{2}/", "aé,😀\n", "é,a\xff"},
    {"/\\p{2}/", "pp", "p"},
    {"/[a-z]é/i", "aé,Aé", "aÉ,\u212Aé"},
    {"/[^k]/i", "a,\xff", "k,K,é"},
    {"/école/iu", "École,ÉCOLE", "ecole"},
    {"/σ\"ß\"/ui", "σß,Σẞ,ςß", "σss"},
    {"/[a-zа-я]/iu", "Z,Я,\u212A,ſ", "İ,ı,Ё"},
    {"/[^é]/iu", "e,ж", "é,É,\xff"},
    {"/.[^a][[:^digit:]]/u", "ééé,aжb", "é,\xff\xff\xff,\nbb"},
    {"/(?u:.)./", "é\xff", "\xff\xff"},
};

START_TEST(reads_flex_syntax)
{
    const Scanner *scanner = build_pattern(syntax_cases[_i].regex);
    expect_tokens(scanner, syntax_cases[_i].matches, "T");
    expect_tokens(scanner, syntax_cases[_i].others, "");
}
END_TEST

static const int character_ranges[][2] = {
    {0x20, 0x10FFFF}, {0x7F, 0x80},      {0x7FF, 0x801},     {0x841, 0x1F3E},
    {0xD7FF, 0xE000}, {0xFFFE, 0x10001}, {0x10041, 0xC0FBE}, {0x3B1, 0x3C9},
};

START_TEST(matches_exactly_the_characters_of_a_range)
{
    const int low = character_ranges[_i][0];
    const int high = character_ranges[_i][1];
    const Scanner *scanner =
        build_pattern(arena_printf(arena, "/[\\u{%x}-\\u{%x}]/", (unsigned)low, (unsigned)high));
    Text text = {.arena = arena};
    int wrong = 0;
    for (int code = 1; code <= LAST_CODE_POINT; code++) {
        text_truncate(&text, 0);
        utf8_append(&text, code);
        const bool inside = code >= low && code <= high && (code < 0xD800 || code > 0xDFFF);
        wrong += inside != (token_of(scanner, text.bytes, text.length)[0] == 'T');
    }
    ck_assert_int_eq(wrong, 0);
}
END_TEST

static const struct {
    const char *regex;
    int live_states;
} minimal_cases[] = {
    {"/(a|b)*abb/", 4},       {"/a+|aa+|aaa+/", 2},       {"/(ab|cb)(de|df)/", 5},
    {"/[ab]*a[ab]{7}/", 256}, {"/a(a{6})*|a(a{3})*/", 3}, {"/a|b[b]{-}[b]c/", 2},
    {"/a{5000}/", 5001},
};

START_TEST(is_minimal)
{
    ck_assert_int_eq(build_pattern(minimal_cases[_i].regex)->dfa.state_count - 1,
                     minimal_cases[_i].live_states);
}
END_TEST

START_TEST(settles_ties)
{
    const Scanner *scanner = build("%pattern HEX /[a-f]+/\n%pattern NAME /[a-z+]+/\n"
                                   "%token FADE \"fade\" '+' NAME \"name\"");
    expect_tokens(scanner, "fade", "\"fade\"");
    expect_tokens(scanner, "+", "'+'");
    expect_tokens(scanner, "fad,faded", "HEX");
    expect_tokens(scanner, "fader,++", "\"name\"");
}
END_TEST

START_TEST(takes_only_some_aliases_as_literals)
{
    const Scanner *scanner = build("%define scanner.case-insensitive\n"
                                   "%token END 0 \"end\" N \"number\" IF \"if\" 'x'\n"
                                   "%pattern N /[0-9]/");
    expect_tokens(scanner, "if,IF,iF", "\"if\"");
    expect_tokens(scanner, "end,number,X,error", "");
}
END_TEST

START_TEST(folds_aliases_beyond_ascii_only_if_asked)
{
    const char *rest = "%token T \"Sí\"\n%skip / /";
    const Scanner *ascii =
        build(arena_printf(arena, "%%define scanner.case-insensitive\n%s", rest));
    const Scanner *all =
        build(arena_printf(arena, "%%define scanner.case-insensitive unicode\n%s", rest));
    expect_tokens(ascii, "sí", "\"Sí\"");
    expect_tokens(ascii, "SÍ", "");
    expect_tokens(all, "sí,SÍ,sÍ", "\"Sí\"");
    expect_tokens(all, "si,ſí", "");
}
END_TEST

/* How many literals left the automaton for a table. */
static const struct {
    const char *declarations;
    int keyword_count;
} keyword_cases[] = {
    {"%token A \"a\" B \"bb\" C \"c\" D \"+d\"\n%pattern N /[a-z]+/", 0},
    {"%token A \"a\" B \"bb\" C \"c\" 'd' E \"+e\"\n%pattern N /[a-z]+/", 4},
    {"%token A \"current_date\" B \"current_time\" C \"aaaaaaaaa\" D \"aaaaaaaaaa\"\n"
     "%token E \"longer_than_sixteen\"\n%pattern N /[a-z_]+/",
     4},
    {"%define scanner.case-insensitive\n%token A \"a\" B \"b\" C \"c\" D \"d\"\n%pattern N "
     "/[a-z]+/i",
     4},
    {"%define scanner.case-insensitive\n%token A \"a\" B \"b\" C \"c\" D \"d\"\n%pattern N "
     "/[a-z]+/",
     0},
    {"%define scanner.case-insensitive\n%token A \"a\" B \"b\" C \"c[\" D \"c{\"\n%pattern N /.+/",
     0},
};

START_TEST(hashes_only_keywords_that_one_pattern_covers)
{
    const Scanner *scanner = build(keyword_cases[_i].declarations);
    int count = 0;
    for (ScanRuleId rule = 0; rule < scanner->rule_count; rule++)
        count += scanner->rules[rule].is_keyword;
    ck_assert_int_eq(count, keyword_cases[_i].keyword_count);
}
END_TEST

START_TEST(needs_a_pattern)
{
    ck_assert_ptr_null(build("%token IF \"if\""));
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("scanner");
    TCase *tests = tcase_create("scanner");
    tcase_set_timeout(tests, 60);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, reads_flex_syntax, 0, COUNT_OF(syntax_cases));
    tcase_add_loop_test(tests, matches_exactly_the_characters_of_a_range, 0,
                        COUNT_OF(character_ranges));
    tcase_add_loop_test(tests, is_minimal, 0, COUNT_OF(minimal_cases));
    tcase_add_test(tests, settles_ties);
    tcase_add_test(tests, takes_only_some_aliases_as_literals);
    tcase_add_loop_test(tests, hashes_only_keywords_that_one_pattern_covers, 0,
                        COUNT_OF(keyword_cases));
    tcase_add_test(tests, folds_aliases_beyond_ascii_only_if_asked);
    tcase_add_test(tests, needs_a_pattern);
    suite_add_tcase(suite, tests);
    return suite;
}
