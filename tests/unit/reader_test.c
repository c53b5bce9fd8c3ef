/* What the reader makes of code, references and settings. tests/reader has the messages. */
#include "base/text.h"
#include "grammar/sets.h"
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

static const Grammar *grammar_of(const char *text)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Grammar *grammar = read_grammar_string(arena, text, diag);
    ck_assert_msg(grammar != NULL, "%s", diag_text(diag));
    return grammar;
}

static const Settings *settings_of(const char *declarations)
{
    return &grammar_of(arena_printf(arena, "%s\n%%%% start: \"a\";", declarations))->settings;
}

static SymbolId id_named(const Grammar *grammar, const char *name)
{
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (strcmp(grammar->symbols[id].name, name) == 0)
            return id;
    ck_abort_msg("no symbol %s", name);
}

/* With each reference as [$POSITION<TAG> SYMBOL]. */
static const char *shown(const Grammar *grammar, const Code *code)
{
    Text text = {.arena = arena};
    for (int i = 0; code != NULL && i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        if (piece->kind == PIECE_TEXT) {
            text_append(&text, piece->text, (size_t)piece->length);
            continue;
        }
        const bool is_result = piece->kind == PIECE_RESULT || piece->kind == PIECE_RESULT_LOCATION;
        text_printf(&text, "[%c%s",
                    piece->kind == PIECE_RESULT || piece->kind == PIECE_VALUE ? '$' : '@',
                    is_result ? "$" : arena_printf(arena, "%d", piece->position));
        if (piece->tag != NULL)
            text_printf(&text, "<%s>", piece->tag);
        text_printf(&text, " %s]",
                    piece->symbol == NO_SYMBOL ? "-" : grammar->symbols[piece->symbol].name);
    }
    return text_string(&text);
}

static const char *action_of(const char *text, RuleId rule)
{
    const Grammar *grammar = grammar_of(text);
    return shown(grammar, grammar->rules[rule].action);
}

START_TEST(numbers_reach_below_the_rule)
{
    ck_assert_str_eq(action_of("%% s: 'a' {$$=$1+$0+$-0+$<v.n>-6+$<p->q>1;@$=@0;}", 1),
                     "{[$$ s]=[$1 'a']+[$0 -]+[$0 -]+[$-6<v.n> -]+[$1<p->q> 'a'];[@$ s]=[@0 -];}");
}

START_TEST(names_stop_at_a_dot_or_a_dash)
{
    ck_assert_str_eq(action_of("%token a b.c %% s[r]: a b.c {$r=$a.x+$a->y+$a-1+@[b.c].z;}", 1),
                     "{[$$ s]=[$1 a].x+[$1 a]->y+[$1 a]-1+[@2 b.c].z;}");
}

START_TEST(a_midrule_action_has_its_own_rule)
{
    static const char text[] = "%token <t> a %% s: a <u>{$m=$a;}[m] {} a[z] {$m;$z;}";
    const Grammar *grammar = grammar_of(text);
    ck_assert_str_eq(action_of(text, 1), "{[$$ @1]=[$1 a];}");
    ck_assert_str_eq(action_of(text, 3), "{[$2 @1];[$4 a];}");
    ck_assert_str_eq(grammar->symbols[id_named(grammar, "@1")].tag, "u");
    ck_assert_int_eq(grammar->rules[2].lhs, id_named(grammar, "$@2"));
    ck_assert_int_eq(grammar->rules[2].length, 0);
    ck_assert_int_eq(grammar->rules[2].action_depth, 2);
}

START_TEST(literals_and_comments_are_copied_as_they_are)
{
    static const char *const actions[] = {
        "{ R\"x(a \" } $1 b)x\"; }", "{ 1'000'000; '}'; }", "{ \"\\\"}$$\" '\\'' }",
        "{ /* } @1 */ // }\n}",      "{ \"a\\\n}\" }",      "{ BAR\"(\" }",
        "{ 1.5'5 + L'}' }",
    };
    for (int i = 0; i < COUNT_OF(actions); i++)
        ck_assert_str_eq(action_of(arena_printf(arena, "%%%% s: 'a' %s", actions[i]), 1),
                         actions[i]);
}

START_TEST(code_goes_to_its_place)
{
    const Grammar *grammar =
        grammar_of("%{1%} %code {2} %union u {3} %{4%} %code top {5} %code requires {6}"
                   "%code provides {7} %union {8} %% s: 'a'; %%9");
    const UserCode *code = &grammar->code;
    const Code *const blocks[] = {
        code->early_prologue.items[0], code->plain.items[0],         code->union_members.items[0],
        code->late_prologue.items[0],  code->top.items[0],           code->required.items[0],
        code->provided.items[0],       code->union_members.items[1], code->epilogue,
    };
    for (int i = 0; i < COUNT_OF(blocks); i++)
        ck_assert_str_eq(shown(grammar, blocks[i]), arena_printf(arena, "%d", i + 1));
    ck_assert_str_eq(grammar->settings.union_name, "u");
}

START_TEST(the_nearest_destructor_wins)
{
    static const char *const expected[][2] = {
        {"own", "{1}"}, {"tagged", "{2}"}, {"other", "{3}"}, {"plain", "{4}"},
        {"@1", "{4}"},  {"$@2", ""},       {"error", ""},    {"$end", ""},
    };
    const Grammar *grammar =
        grammar_of("%token plain <a> own tagged <b> other %destructor {1} own %destructor {2} <a>"
                   "%destructor {3} <*> %destructor {4} <> %% s: {$<a>$;} {} error;");
    for (int i = 0; i < COUNT_OF(expected); i++)
        ck_assert_str_eq(
            shown(grammar, grammar->symbols[id_named(grammar, expected[i][0])].destructor),
            expected[i][1]);
}

START_TEST(parameters_have_their_declared_names)
{
    static const char *const cases[][3] = {
        {" struct s  *p /* why */\n", "struct s *p", "p"},
        {"char text[SIZE]", "char text[SIZE]", "text"},
        {"void (*call)(int code)", "void (*call)(int code)", "call"},
        {"int n __attribute__((unused))", "int n __attribute__((unused))", "n"},
        {"std::map<int, T> &m // why\n", "std::map<int, T> &m", "m"},
        {"scanner", "scanner", "scanner"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const Settings *settings =
            settings_of(arena_printf(arena, "%%param {int first} {%s}", cases[i][0]));
        ck_assert_str_eq(settings->parse_parameters.items[1].declaration, cases[i][1]);
        ck_assert_str_eq(settings->lex_parameters.items[1].name, cases[i][2]);
    }
}

START_TEST(defaults_follow_from_other_settings)
{
    ck_assert_int_eq(settings_of("")->lr_type, LR_IELR);
    ck_assert_int_eq(settings_of("%yacc")->lr_type, LR_LALR);
    ck_assert_int_eq(settings_of("%define lr.type canonical-lr")->default_reduction,
                     REDUCE_ACCEPTING);
    ck_assert_int_eq(settings_of("%define parse.recovery repair")->default_reduction,
                     REDUCE_CONSISTENT);
    ck_assert_str_eq(settings_of("%define api.prefix { p }")->name_prefix, "p");
    ck_assert_str_eq(settings_of("%name-prefix=\"p\"")->api_prefix, "yy");
    ck_assert(settings_of("%initial-action { @$; }")->locations);
    ck_assert_int_eq(settings_of("%define api.pure")->purity, PURE_YES);
    ck_assert_int_eq(settings_of("%define api.value.type union")->value_kind, VALUE_UNION);
    ck_assert_str_eq(settings_of("%define api.value.type {union u}")->value_type, "union u");
}

START_TEST(a_pattern_ends_at_its_first_bare_slash)
{
    static const char *const patterns[] = {"a\\/b",        "[/]",  "[]/]", "[^]/]", "\"/\"",
                                           "[[:alpha:]/]", "\\\\", "[\"]", "\"[\""};
    for (int i = 0; i < COUNT_OF(patterns); i++) {
        const Grammar *grammar =
            grammar_of(arena_printf(arena, "%%pattern <a, b> T /%s/i {} %%%% s: T;", patterns[i]));
        const Pattern *pattern = &grammar->lexicon.patterns.items[0];
        ck_assert_str_eq(span_string(arena, pattern->regex), patterns[i]);
        ck_assert_str_eq(pattern->modes.items[1].text, "b");
        ck_assert_int_eq(pattern->token, id_named(grammar, "T"));
        ck_assert(pattern->caseless);
    }
}

static const char *members(const Grammar *grammar, const BitWord *set)
{
    Text text = {.arena = arena};
    FOR_EACH_BIT(token, set, grammar->token_words)
    text_printf(&text, "%s ", grammar->symbols[token].name);
    return text_string(&text);
}

START_TEST(first_and_follow_see_through_empty_symbols)
{
    const Grammar *grammar = grammar_of("%token x y z %% s: a b z | b a; a: | x a; b: | y;");
    const GrammarSets sets = grammar_sets(arena, grammar);
    ck_assert(grammar->symbols[id_named(grammar, "s")].nullable);
    ck_assert_str_eq(members(grammar, first_set(&sets, id_named(grammar, "s"))), "x y z ");
    ck_assert_str_eq(members(grammar, follow_set(&sets, id_named(grammar, "a"))), "$end y z ");
    ck_assert_str_eq(members(grammar, follow_set(&sets, id_named(grammar, "b"))), "$end x z ");
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("reader");
    TCase *cases = tcase_create("reader");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, numbers_reach_below_the_rule);
    tcase_add_test(cases, names_stop_at_a_dot_or_a_dash);
    tcase_add_test(cases, a_midrule_action_has_its_own_rule);
    tcase_add_test(cases, literals_and_comments_are_copied_as_they_are);
    tcase_add_test(cases, code_goes_to_its_place);
    tcase_add_test(cases, the_nearest_destructor_wins);
    tcase_add_test(cases, parameters_have_their_declared_names);
    tcase_add_test(cases, defaults_follow_from_other_settings);
    tcase_add_test(cases, a_pattern_ends_at_its_first_bare_slash);
    tcase_add_test(cases, first_and_follow_see_through_empty_symbols);
    suite_add_tcase(suite, cases);
    return suite;
}
