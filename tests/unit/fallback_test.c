/* %fallback held to its definition, on seeded random grammars: a keyword is itself exactly where
 * the canonical LR(1) parser of the grammar without %fallback expects it. */
#include "../lr/equivalence.h"
#include "../lr/fixtures.h"
#include "../lr/random_grammar.h"
#include "interpret/stepper.h"

enum { LONGEST_SENTENCE = 6 };

typedef struct {
    Stepper plain;
    Stepper own;
    int fallen;
} Race;

static bool have_same_symbols(const Race *race, StackId plain, StackId own)
{
    while (plain != START_STACK && own != START_STACK) {
        const StackCell left = race->plain.cells.items[plain];
        const StackCell right = race->own.cells.items[own];
        if (race->plain.automaton->states[left.state].symbol !=
            race->own.automaton->states[right.state].symbol)
            return false;
        plain = left.below;
        own = right.below;
    }
    return plain == own;
}

static bool agree_from(Race *race, StackId plain, StackId own, int tokens_left)
{
    const Grammar *grammar = race->own.automaton->grammar;
    const State *state = &race->plain.automaton->states[race->plain.cells.items[plain].state];
    for (SymbolId token = 0; token < grammar->token_count && tokens_left > 0; token++) {
        if (token == SYMBOL_ERROR)
            continue;
        const bool falls = falls_back(grammar, token) && !expects_token(state, token);
        const Step right =
            stepper_feed(&race->plain, plain, falls ? grammar->symbols[token].fallback : token);
        const Step step = stepper_feed(&race->own, own, token);
        const bool fails = right.kind == STEP_ERROR || right.kind == STEP_ENDLESS;
        if (fails ? step.kind != STEP_ERROR && step.kind != STEP_ENDLESS : step.kind != right.kind)
            return false;
        if (step.kind != STEP_SHIFT)
            continue;
        race->fallen += falls;
        if (step_fell_back(&race->own, step, token) != falls ||
            !have_same_symbols(race, right.stack, step.stack) ||
            !agree_from(race, right.stack, step.stack, tokens_left - 1))
            return false;
    }
    return true;
}

static bool has_choices(const Automaton *automaton)
{
    bool found = false;
    for (StateId id = 0; id < automaton->state_count; id++)
        found = found ||
                automaton->states[id].conflict_count + automaton->states[id].resolution_count > 0;
    return found;
}

static const LrType types[] = {LR_LALR, LR_IELR, LR_CANONICAL};

START_TEST(falls_back_exactly_where_not_viable)
{
    const Limits limits = limits_default();
    int fallen = 0;
    int split_for_it = 0;
    for (int seed = 0; seed < seed_count(1500); seed++) {
        Arena *arena = arena_create(NULL);
        const char *rules = random_grammar(arena, seed);
        const Grammar *plain =
            grammar_of(arena, arena_printf(arena, "%%token 'a' 'b' 'c' %s", rules));
        const Grammar *own =
            grammar_of(arena, arena_printf(arena, "%%token 'a' 'b' 'c' %%fallback 'a' 'b' %s %s",
                                           seed % 2 ? "'c'" : "", rules));
        const Automaton *merged = build(arena, plain, types[_i]);
        /* LALR is not exact where there are conflicts. */
        if (types[_i] != LR_LALR || !has_choices(merged)) {
            const Automaton *automaton =
                lr_build(arena, own, types[_i], (DefaultReduction)(seed % 3), &limits, NULL);
            Race race = {stepper_create(arena, build(arena, plain, LR_CANONICAL)),
                         stepper_create(arena, automaton), 0};
            if (!agree_from(&race, START_STACK, START_STACK, LONGEST_SENTENCE))
                ck_abort_msg("seed %d", seed);
            fallen += race.fallen > 0;
            split_for_it += automaton->state_count > merged->state_count;
        }
        arena_free(arena);
    }
    ck_assert_int_gt(fallen, 50);
    ck_assert(types[_i] == LR_CANONICAL || split_for_it > 0);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("fallback");
    TCase *tests = tcase_create("fallback");
    tcase_set_timeout(tests, 120);
    tcase_add_loop_test(tests, falls_back_exactly_where_not_viable, 0, COUNT_OF(types));
    suite_add_tcase(suite, tests);
    return suite;
}
