#include "../lr/random_grammar.h"
#include "emit/parser/packing.h"

START_TEST(every_key_of_every_row_reads_back)
{
    for (int seed = 0; seed < 200; seed++) {
        Arena *arena = arena_create(NULL);
        GrammarDice dice = {.state = (uint64_t)seed};
        const int count = 1 + roll(&dice, 60);
        const int width = 1 + roll(&dice, 150);
        CaseList *rows = NEW_ARRAY(arena, CaseList, count);
        int *wanted = arena_ints(arena, count * width, -1);
        for (int r = 0; r < count; r++) {
            const int sparseness = 1 + roll(&dice, 40);
            for (int key = 0; key < width; key++) {
                if (roll(&dice, sparseness) != 0)
                    continue;
                wanted[r * width + key] = roll(&dice, 2);
                PUSH(arena, &rows[r], (Case){key, wanted[r * width + key]});
            }
        }
        const PackedRows packed = pack_rows(arena, rows, count, width);
        for (int i = 0; i < count * width; i++) {
            const int at = packed.base[i / width] + i % width;
            if (at >= packed.length || (packed.base[i / width] == 0) != !rows[i / width].count ||
                (packed.check[at] == i % width ? packed.value[at] : -1) != wanted[i])
                ck_abort_msg("seed %d, row %d, key %d", seed, i / width, i % width);
        }
        arena_free(arena);
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("packing");
    TCase *cases = tcase_create("packing");
    tcase_add_test(cases, every_key_of_every_row_reads_back);
    suite_add_tcase(suite, cases);
    return suite;
}
