/* The containers, source positions, spelling and diagnostics. */
#include "base/bitset.h"
#include "base/diagnostics.h"
#include "base/interner.h"
#include "base/spelling.h"
#include "base/utf8.h"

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

static Source *source_of(const char *text)
{
    return source_from_bytes(arena, "a.y", text, strlen(text));
}

static Span span_of(const Source *source, const char *word)
{
    const int begin = (int)(strstr(source->text, word) - source->text);
    return (Span){source, begin, begin + (int)strlen(word)};
}

START_TEST(grown_memory_keeps_its_contents)
{
    int *items = arena_ints(arena, 3, 7);
    for (size_t count = 3; count < 100000; count *= 4) {
        items = arena_grow(arena, items, count, count * 4, sizeof *items);
        ck_assert_int_eq(items[2], 7);
        ck_assert_int_eq(items[count - 1], 7);
        items[count * 4 - 1] = 7;
    }
}

START_TEST(a_freed_child_returns_its_share_of_the_budget)
{
    arena_set_budget(arena, 3 << 20);
    for (int i = 0; i < 10; i++) {
        Arena *child = arena_child(arena);
        arena_alloc(child, 2 << 20, 1);
        arena_free(child);
    }
    ck_assert_uint_eq(arena_peak(arena), 2 << 20);
}

static int failure_of(size_t count, size_t size)
{
    jmp_buf escape;
    Arena *const root = arena_create(&escape);
    volatile int failure = 0;
    arena_set_budget(root, 1 << 20);
    switch (setjmp(escape)) {
    case 0:
        arena_alloc(arena_child(root), count, size);
        break;
    case ARENA_OVER_BUDGET:
        failure = ARENA_OVER_BUDGET;
        break;
    default:
        failure = ARENA_OUT_OF_MEMORY;
    }
    arena_free(root);
    return failure;
}

START_TEST(a_failed_allocation_escapes)
{
    ck_assert_int_eq(failure_of(1 << 10, 1), 0);
    ck_assert_int_eq(failure_of(2 << 20, 1), ARENA_OVER_BUDGET);
    ck_assert_int_eq(failure_of(SIZE_MAX / 2, 4), ARENA_OUT_OF_MEMORY);
}

START_TEST(bit_sets_cross_word_boundaries)
{
    const int words = bitset_words(130);
    BitWord *set = bitset_new(arena, words);
    BitWord *other = bitset_new(arena, words);
    bitset_add(set, 63);
    bitset_add(other, 64);
    bitset_add(other, 129);
    ck_assert(!bitset_intersects(set, other, words));
    ck_assert(bitset_union(set, other, words));
    ck_assert(!bitset_union(set, other, words));
    bitset_remove(set, 64);
    ck_assert_int_eq(bitset_count(set, words), 2);
    ck_assert_int_eq(bitset_next(set, words, 64), 129);
    ck_assert_int_eq(bitset_next(set, words, 130), -1);
}

START_TEST(keys_are_numbered_in_order_of_arrival)
{
    Interner table = {.arena = arena};
    ck_assert_int_eq(interner_find(&table, "absent", 6), -1);
    for (int round = 0; round < 2; round++)
        for (int i = 0; i < 1000; i++)
            ck_assert_int_eq(intern_ints(&table, (const int[]){i, -i}, 2), i);
    ck_assert_int_eq(intern(&table, "", 0), 1000);
    ck_assert_int_eq(interner_find(&table, "", 0), 1000);
}

START_TEST(text_grows_and_shrinks)
{
    Text text = {.arena = arena};
    ck_assert_str_eq(text_string(&text), "");
    text_printf(&text, "%20000d", 42);
    ck_assert_str_eq(text.bytes + 19998, "42");
    text_truncate(&text, 1);
    text_char(&text, 'x');
    ck_assert_str_eq(text_string(&text), " x");
}

START_TEST(utf8_goes_there_and_back)
{
    static const int codes[] = {0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, LAST_CODE_POINT};
    for (int i = 0; i < COUNT_OF(codes); i++) {
        Text text = {.arena = arena};
        utf8_append(&text, codes[i]);
        ck_assert_int_eq(utf8_decode(text.bytes).code, codes[i]);
        ck_assert_int_eq(utf8_decode(text.bytes).length, (int)text.length);
    }
}

START_TEST(malformed_utf8_is_one_byte)
{
    static const char *const texts[] = {"\xC0\x80",         "\xE0\x80\x80", "\xED\xA0\x80",
                                        "\xF4\x90\x80\x80", "\xE2\x80",     "\x80"};
    for (int i = 0; i < COUNT_OF(texts); i++)
        ck_assert_int_eq(utf8_decode(texts[i]).length, 1);
}

START_TEST(lines_end_in_any_way)
{
    const Source *source = source_of("a\r\nb\rc\n\nd");
    ck_assert_str_eq(source->text, "a\nb\nc\n\nd");
    ck_assert_int_eq(span_line(span_of(source, "d")), 5);
    ck_assert_str_eq(span_string(arena, span_whole_line(span_of(source, "b"))), "b");
}

START_TEST(columns_are_right_all_along_a_long_line)
{
    /* One column, two, none, and a tab. */
    static const char unit[] = "\xC3\xA9\xE8\xAA\x9E\xCC\x81\t";
    Text text = {.arena = arena};
    text_add(&text, "first\n");
    for (int i = 0; i < 1000; i++)
        text_add(&text, unit);
    const Source *source = source_of(text.bytes);
    for (int i = 0; i <= 1000; i++) {
        const int offset = 6 + i * (int)strlen(unit);
        ck_assert_int_eq(span_column((Span){source, offset, offset}), 1 + 8 * i);
    }
}

static const char *suggestion_for(const char *word)
{
    static const char *const words[] = {"expr", "exprs", "statement", "ID", "if"};
    Speller speller = {.word = word};
    for (int i = 0; i < COUNT_OF(words); i++)
        speller_offer(&speller, words[i]);
    return speller.best != NULL ? speller.best : "";
}

START_TEST(only_near_words_are_suggested)
{
    ck_assert_str_eq(suggestion_for("exrp"), "expr");
    ck_assert_str_eq(suggestion_for("exprss"), "exprs");
    ck_assert_str_eq(suggestion_for("statmnt"), "statement");
    ck_assert_str_eq(suggestion_for("id"), "ID");
    ck_assert_str_eq(suggestion_for("of"), "");
    ck_assert_str_eq(suggestion_for("term"), "");
}

START_TEST(a_note_shares_the_fate_of_its_warning)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Span span = span_of(source_of("one\ttwo\n"), "two");
    diag_warning(diag, WARN_YACC, span, "off by default");
    diag_note(diag, span, "dropped");
    diag_warning(diag, WARN_OTHER, span, "on by %s", "default");
    diag_note(diag, (Span){0}, "kept");
    ck_assert(!diag_failed(diag));
    ck_assert_str_eq(diag_text(diag), "a.y:1:9: warning: on by default [-Wother]\n"
                                      "    1 | one     two\n"
                                      "      |         ^~~\n"
                                      "pici: note: kept\n");
}

START_TEST(a_grammar_cannot_steer_the_terminal)
{
    Diagnostics *diag = diag_create(arena, NULL);
    diag_error(diag, span_of(source_of("\033[2J"), "J"), "%s", "\033[2J");
    ck_assert_ptr_null(strchr(diag_text(diag), '\033'));
}

Suite *test_suite(void)
{
    Suite *suite = suite_create("base");
    TCase *cases = tcase_create("base");
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, grown_memory_keeps_its_contents);
    tcase_add_test(cases, a_freed_child_returns_its_share_of_the_budget);
    tcase_add_test(cases, a_failed_allocation_escapes);
    tcase_add_test(cases, bit_sets_cross_word_boundaries);
    tcase_add_test(cases, keys_are_numbered_in_order_of_arrival);
    tcase_add_test(cases, text_grows_and_shrinks);
    tcase_add_test(cases, utf8_goes_there_and_back);
    tcase_add_test(cases, malformed_utf8_is_one_byte);
    tcase_add_test(cases, lines_end_in_any_way);
    tcase_add_test(cases, columns_are_right_all_along_a_long_line);
    tcase_add_test(cases, only_near_words_are_suggested);
    tcase_add_test(cases, a_note_shares_the_fate_of_its_warning);
    tcase_add_test(cases, a_grammar_cannot_steer_the_terminal);
    suite_add_tcase(suite, cases);
    return suite;
}
