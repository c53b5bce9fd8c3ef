/* IELR held to canonical LR(1), and canonical LR(1) to its definition, on seeded random grammars;
 * and the constructions on grammars of extreme shapes. */
#include "../lr/equivalence.h"
#include "../lr/fixtures.h"
#include "../lr/random_grammar.h"
#include "grammar/sets.h"

START_TEST(ielr_acts_like_canonical)
{
    const int seeds = seed_count(8000);
    int lalr_differs = 0;
    for (int seed = 0; seed < seeds; seed++) {
        Arena *arena = arena_create(NULL);
        const Grammar *grammar = grammar_of(arena, random_grammar(arena, seed));
        const Automaton *canonical = build(arena, grammar, LR_CANONICAL);
        if (!acts_like_canonical(arena, canonical, build(arena, grammar, LR_IELR)))
            ck_abort_msg("seed %d", seed);
        lalr_differs += !acts_like_canonical(arena, canonical, build(arena, grammar, LR_LALR));
        arena_free(arena);
    }
    ck_assert_int_gt(lalr_differs, seeds / 10);
}
END_TEST

/* Without precedence, which can cut off the state that made a split necessary. */
START_TEST(ielr_splits_only_where_lalr_is_wrong)
{
    for (int seed = 0; seed < seed_count(3000); seed++) {
        Arena *arena = arena_create(NULL);
        const Grammar *grammar = grammar_of(arena, random_grammar(arena, seed));
        const Automaton *canonical = build(arena, grammar, LR_CANONICAL);
        bool has_precedence = false;
        for (SymbolId token = 0; token < grammar->token_count; token++)
            has_precedence = has_precedence || grammar->symbols[token].precedence != 0;
        const bool lalr_is_right =
            acts_like_canonical(arena, canonical, build(arena, grammar, LR_LALR));
        if (!has_precedence && build(arena, grammar, LR_IELR)->has_split_states == lalr_is_right)
            ck_abort_msg("seed %d", seed);
        arena_free(arena);
    }
}
END_TEST

/* Knuth's closure, by brute force: a set of lookaheads for every item of the grammar. */
static bool close_item(const Grammar *grammar, const GrammarSets *sets, SetArray items, ItemId item)
{
    const Symbol *next = &grammar->symbols[grammar->items[item].next];
    bool changed = false;
    for (int r = 0; r < next->rule_count; r++) {
        BitWord *added = set_at(items, grammar->rules[next->rules[r]].first_item);
        ItemId rest = item + 1;
        for (; grammar->items[rest].next != NO_SYMBOL; rest++) {
            const SymbolId symbol = grammar->items[rest].next;
            changed |= bitset_union(added, first_set(sets, symbol), 1);
            if (!grammar->symbols[symbol].nullable)
                break;
        }
        if (grammar->items[rest].next == NO_SYMBOL)
            changed |= bitset_union(added, set_at(items, item), 1);
    }
    return changed;
}

static SetArray close_state(Arena *arena, const Grammar *grammar, const GrammarSets *sets,
                            const State *state)
{
    const SetArray items = set_array_new(arena, grammar->item_count, 1);
    for (int k = 0; k < state->kernel_count; k++)
        items.bits[state->kernel[k]] = state->kernel_lookaheads[k];
    for (bool changed = true; changed;) {
        changed = false;
        for (ItemId item = 0; item < grammar->item_count; item++)
            if (grammar->items[item].next != NO_SYMBOL &&
                (items.bits[item] != 0 || item == state->kernel[0]))
                changed |= close_item(grammar, sets, items, item);
    }
    return items;
}

static bool leads_to_exact_kernels(const Automaton *automaton, SetArray items,
                                   const Transition *moves, int count)
{
    for (int i = 0; i < count; i++) {
        const State *target = &automaton->states[moves[i].target];
        for (int k = 0; k < target->kernel_count; k++)
            if (target->kernel_lookaheads[k] != items.bits[target->kernel[k] - 1])
                return false;
    }
    return true;
}

static bool is_canonical(Arena *arena, const Automaton *automaton)
{
    const GrammarSets sets = grammar_sets(arena, automaton->grammar);
    Interner distinct = {.arena = arena};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        const SetArray items = close_state(arena, automaton->grammar, &sets, state);
        if (!leads_to_exact_kernels(automaton, items, state->shifts, state->shift_count) ||
            !leads_to_exact_kernels(automaton, items, state->gotos, state->goto_count))
            return false;
        items.bits[state->kernel[0]] |= (BitWord)1 << 63; /* Rule 0 has no lookaheads to show. */
        intern(&distinct, items.bits, (size_t)automaton->grammar->item_count * sizeof(BitWord));
    }
    return distinct.keys.count == automaton->state_count;
}

START_TEST(canonical_meets_its_definition)
{
    for (int seed = 0; seed < seed_count(1500); seed++) {
        Arena *arena = arena_create(NULL);
        const char *text = arena_printf(arena, "%%define lr.keep-unreachable-state\n%s",
                                        random_grammar(arena, seed));
        if (!is_canonical(arena, build(arena, grammar_of(arena, text), LR_CANONICAL)))
            ck_abort_msg("seed %d", seed);
        arena_free(arena);
    }
}
END_TEST

START_TEST(builds_a_long_chain_and_a_long_rule)
{
    enum { CHAIN = 20000, LENGTH = 10000 };
    Arena *arena = arena_create(NULL);
    Text text = {.arena = arena};
    text_add(&text, "%%\n");
    for (int i = 0; i < CHAIN; i++)
        text_printf(&text, "n%d: n%d ;\n", i, i + 1);
    text_printf(&text, "n%d:", CHAIN);
    for (int i = 0; i < LENGTH; i++)
        text_add(&text, " nothing");
    text_add(&text, " ;\nnothing: %empty ;\n");
    const Automaton *automaton = build(arena, grammar_of(arena, text_string(&text)), (LrType)_i);
    ck_assert_int_eq(automaton->state_count, 3 + CHAIN + LENGTH);
    ck_assert_int_eq(automaton->sr_conflicts + automaton->rr_conflicts, 0);
    arena_free(arena);
}
END_TEST

/* The states must remember which of the tokens have been seen. */
START_TEST(refuses_exponentially_many_states)
{
    enum { TOKENS = 24 };
    Arena *arena = arena_create(NULL);
    Text text = {.arena = arena};
    text_add(&text, "%%\n");
    for (int i = 0; i < TOKENS; i++) {
        text_printf(&text, "s: n%d ;\nn%d: '%c' ;\n", i, i, 'A' + i);
        for (int other = 0; other < TOKENS; other++)
            if (other != i)
                text_printf(&text, "n%d: '%c' n%d ;\n", i, 'a' + other, i);
    }
    Limits limits = limits_default();
    limits.most[LIMIT_STATES] = 5000;
    Diagnostics *diag = diag_create(arena, NULL);
    const Grammar *grammar = grammar_of(arena, text_string(&text));
    ck_assert_ptr_null(lr_build(arena, grammar, (LrType)_i, REDUCE_MOST, &limits, diag));
    ck_assert_ptr_nonnull(strstr(diag_text(diag), "more than 5000 states"));
    arena_free(arena);
}
END_TEST

START_TEST(split_states_count_against_the_limit)
{
    Arena *arena = arena_create(NULL);
    const Grammar *grammar = grammar_of(
        arena, "%% s: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e' ; x: 'c' ; y: 'c' ;");
    Limits limits = limits_default();
    limits.most[LIMIT_STATES] = 14;
    ck_assert_ptr_nonnull(lr_build(arena, grammar, LR_LALR, REDUCE_MOST, &limits, NULL));
    ck_assert_ptr_null(lr_build(arena, grammar, (LrType)_i, REDUCE_MOST, &limits, NULL));
    limits.most[LIMIT_STATES] = 15;
    ck_assert_ptr_nonnull(lr_build(arena, grammar, (LrType)_i, REDUCE_MOST, &limits, NULL));
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("lr split");
    TCase *random = tcase_create("IELR and canonical LR(1) on random grammars");
    tcase_add_test(random, ielr_acts_like_canonical);
    tcase_add_test(random, ielr_splits_only_where_lalr_is_wrong);
    tcase_add_test(random, canonical_meets_its_definition);
    suite_add_tcase(suite, random);
    TCase *extreme = tcase_create("automata of extreme grammars");
    tcase_add_loop_test(extreme, builds_a_long_chain_and_a_long_rule, LR_LR0, LR_CANONICAL + 1);
    tcase_add_loop_test(extreme, refuses_exponentially_many_states, LR_LALR, LR_CANONICAL + 1);
    tcase_add_loop_test(extreme, split_states_count_against_the_limit, LR_IELR, LR_CANONICAL + 1);
    suite_add_tcase(suite, extreme);
    return suite;
}
