/* The counts, item sets and tables that textbooks give for the grammars in tests/textbook. */
#include "../lr/fixtures.h"
#include "../lr/grammar_file.h"
#include "lr/lookaheads.h"

static Arena *arena;

static void set_up(void)
{
    arena = arena_create(NULL);
}

static void tear_down(void)
{
    arena_free(arena);
}

static const Automaton *build_textbook(const char *name, const char *directives, LrType type)
{
    const char *text = grammar_file_text(arena, arena_printf(arena, "tests/textbook/%s.y", name));
    ck_assert_ptr_nonnull(text);
    return build(arena, grammar_of(arena, arena_printf(arena, "%s\n%s", directives, text)), type);
}

/* Textbooks leave out the state after the end marker. Conflicts are those of IELR. */
static const struct {
    const char *name;
    int lalr, ielr, canonical;
    int sr, rr;
} sizes[] = {
    {"list", 4, 4, 4, 0, 0},           {"right", 9, 9, 9, 0, 0},
    {"dragon", 12, 12, 22, 0, 0},      {"prefixes", 11, 11, 20, 0, 0},
    {"csx_lite", 21, 21, 26, 0, 0},    {"members_fixed", 16, 16, 16, 0, 0},
    {"not_slr", 10, 10, 14, 0, 0},     {"not_lalr", 13, 14, 14, 0, 0},
    {"members", 17, 17, 17, 2, 0},     {"ambiguous", 7, 7, 7, 4, 0},
    {"dangling_else", 9, 9, 16, 1, 0}, {"two_reductions", 4, 4, 4, 0, 1},
};

START_TEST(counts_states_and_conflicts)
{
    const int expected[] = {[LR_LR0] = sizes[_i].lalr,
                            [LR_SLR] = sizes[_i].lalr,
                            [LR_LALR] = sizes[_i].lalr,
                            [LR_IELR] = sizes[_i].ielr,
                            [LR_CANONICAL] = sizes[_i].canonical};
    for (LrType type = LR_LR0; type <= LR_CANONICAL; type++) {
        const Automaton *automaton = build_textbook(sizes[_i].name, "", type);
        ck_assert_int_eq(automaton->state_count - 1, expected[type]);
        if (type < LR_LALR)
            continue;
        const bool merges_badly = type == LR_LALR && strcmp(sizes[_i].name, "not_lalr") == 0;
        ck_assert_int_eq(automaton->sr_conflicts, sizes[_i].sr);
        ck_assert_int_eq(automaton->rr_conflicts, merges_badly ? 2 : sizes[_i].rr);
    }
}
END_TEST

START_TEST(follow_sets_cause_a_conflict)
{
    const Automaton *automaton = build_textbook("not_slr", "", LR_SLR);
    ck_assert_int_eq(automaton->sr_conflicts, 1);
    ck_assert_int_eq(automaton->rr_conflicts, 0);
}
END_TEST

START_TEST(precedence_settles_operators)
{
    const Automaton *automaton = build_textbook("ambiguous", "%left '+' %left '*'", (LrType)_i);
    ck_assert_int_eq(automaton->sr_conflicts + automaton->rr_conflicts, 0);
}
END_TEST

/* The start item, whose $end is in its rule, and both rules of Z with each of $end and z. */
START_TEST(first_item_set_of_a_list)
{
    const Grammar *grammar = build_textbook("list", "", LR_CANONICAL)->grammar;
    const Machine *machine = lr0_machine(arena, grammar, 10);
    const Lookaheads *lookaheads = lookaheads_compute(arena, machine, LR_CANONICAL);
    const MachineState *start = &machine->states[0];
    ck_assert_int_eq(start->kernel_count, 1);
    ck_assert_int_eq(machine_goto_count(start), 1);
    const Symbol *list = &grammar->symbols[symbol_named(grammar, "Z")];
    ck_assert_int_eq(list->rule_count, 2);
    for (int i = 0; i < list->rule_count; i++) {
        const int slot = item_slot(grammar, start, grammar->rules[list->rules[i]].first_item);
        const BitWord *tokens = slot_lookahead(lookaheads, 0, slot);
        ck_assert_int_eq(bitset_count(tokens, grammar->token_words), 2);
        ck_assert(bitset_has(tokens, SYMBOL_END) && bitset_has(tokens, symbol_named(grammar, "z")));
    }
}
END_TEST

enum { MOST_ROWS = 12, MOST_COLUMNS = 9 };

typedef struct {
    const char *name;
    LrType type;
    const char *columns[MOST_COLUMNS];
    const char *rows[MOST_ROWS][MOST_COLUMNS];
} Table;

static const Table tables[] = {
    {"right",
     LR_CANONICAL,
     {"id", "'-'", "'*'", "$end", "Expr", "Term", "Factor"},
     {{"s4", "", "", "", "g1", "g2", "g3"},
      {"", "", "", "accept", "", "", ""},
      {"", "s5", "", "r2", "", "", ""},
      {"", "r4", "s6", "r4", "", "", ""},
      {"", "r5", "r5", "r5", "", "", ""},
      {"s4", "", "", "", "g7", "g2", "g3"},
      {"s4", "", "", "", "", "g8", "g3"},
      {"", "", "", "r1", "", "", ""},
      {"", "r3", "", "r3", "", "", ""}}},
    {"dragon",
     LR_SLR,
     {"id", "'+'", "'*'", "'('", "')'", "$end", "E", "T", "F"},
     {{"s5", "", "", "s4", "", "", "g1", "g2", "g3"},
      {"", "s6", "", "", "", "accept", "", "", ""},
      {"", "r2", "s7", "", "r2", "r2", "", "", ""},
      {"", "r4", "r4", "", "r4", "r4", "", "", ""},
      {"s5", "", "", "s4", "", "", "g8", "g2", "g3"},
      {"", "r6", "r6", "", "r6", "r6", "", "", ""},
      {"s5", "", "", "s4", "", "", "", "g9", "g3"},
      {"s5", "", "", "s4", "", "", "", "", "g10"},
      {"", "s6", "", "", "s11", "", "", "", ""},
      {"", "r1", "s7", "", "r1", "r1", "", "", ""},
      {"", "r3", "r3", "", "r3", "r3", "", "", ""},
      {"", "r5", "r5", "", "r5", "r5", "", "", ""}}},
};

/* `states` maps the book's numbers to pici's, and learns each from the first cell that names it. */
static void check_cell(const Automaton *automaton, StateId state, SymbolId symbol, const char *cell,
                       StateId *states)
{
    Action action = {symbol, ACTION_SHIFT, NO_STATE};
    if (is_token(automaton->grammar, symbol))
        action = automaton_action(automaton, state, symbol);
    else if ((action.target = automaton_goto(automaton, state, symbol)) == NO_STATE)
        action.kind = ACTION_ERROR;
    if (*cell == '\0') {
        ck_assert_int_eq(action.kind, ACTION_ERROR);
        return;
    }
    const int number = (int)strtol(cell + 1, NULL, 10);
    ck_assert_int_eq(action.kind, *cell == 'r' ? ACTION_REDUCE : ACTION_SHIFT);
    if (*cell == 'r' || *cell == 'a') {
        ck_assert_int_eq(action.target, *cell == 'r' ? number : automaton->final_state);
        return;
    }
    if (states[number] == NO_STATE)
        states[number] = action.target;
    ck_assert_int_eq(action.target, states[number]);
}

START_TEST(table_equals_the_books)
{
    const Table *table = &tables[_i];
    const Automaton *automaton = build_textbook(table->name, "", table->type);
    StateId *states = arena_ints(arena, MOST_ROWS, NO_STATE);
    states[0] = 0;
    int row = 0;
    for (; row < MOST_ROWS && table->rows[row][0] != NULL; row++) {
        ck_assert_int_ne(states[row], NO_STATE);
        for (int column = 0; column < MOST_COLUMNS && table->columns[column] != NULL; column++)
            check_cell(automaton, states[row],
                       symbol_named(automaton->grammar, table->columns[column]),
                       table->rows[row][column], states);
    }
    ck_assert_int_eq(row, automaton->state_count - 1);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("lr textbook");
    TCase *tests = tcase_create("textbook automata");
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, counts_states_and_conflicts, 0, COUNT_OF(sizes));
    tcase_add_test(tests, follow_sets_cause_a_conflict);
    tcase_add_loop_test(tests, precedence_settles_operators, LR_SLR, LR_CANONICAL + 1);
    tcase_add_test(tests, first_item_set_of_a_list);
    tcase_add_loop_test(tests, table_equals_the_books, 0, COUNT_OF(tables));
    suite_add_tcase(suite, tests);
    return suite;
}
