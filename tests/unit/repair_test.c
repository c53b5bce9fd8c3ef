/* The repair search and its messages, alone, over an automaton in place of a generated parser. */
#include "base/text.h"
#include "diagnosis/roles.h"
#include "lr/automaton.h"
#include "syntax/read.h"

#include <stdlib.h>
#include <string.h>

#define yyhost_token_count(host) ((void)(host), automaton->grammar->token_count)
#define yyhost_final_state(host) (automaton->final_state)
#define yyhost_action(host, state, symbol) yytable_action(state, symbol)
#define yyhost_goto(host, state, rule) yytable_goto(state, rule)
#define yyhost_only_rule(host, state) yytable_only_rule(state)
#define yyhost_rule_length(host, rule) (automaton->grammar->rules[rule].length)
#define yyhost_insert_cost(host, symbol) (automaton->grammar->symbols[symbol].insert_cost)
#define yyhost_role(host, symbol) ((void)(host), roles.roles[symbol])
#define yyhost_likely_token(host, rank) (roles.likely_tokens[rank])
#define YYNULL NULL
#define YYCAST(type, value) ((type)(value))
#define YYCONVERT YYCAST
#define YYSTATE_OF(slot) (slot)
typedef StateId yyslot;
typedef struct {
    int allocations_left;
    int live_blocks;
} yyrepair_host;

static TokenRoles roles;
static yyrepair_host memory;
static Arena *arena;
static const Automaton *automaton;
static int tokens_read;

static void *yyallocate(yyrepair_host *host, size_t size)
{
    if (host->allocations_left-- == 0)
        return NULL;
    host->live_blocks++;
    return malloc(size);
}

static void yyrelease(yyrepair_host *host, void *block)
{
    host->live_blocks -= block != NULL;
    free(block);
}

static int yytable_action(int yystate, int yysymbol)
{
    const Action action = automaton_action(automaton, yystate, yysymbol);
    if (action.kind == ACTION_ERROR)
        return 0;
    return action.kind == ACTION_SHIFT ? action.target : -action.target;
}

static int yytable_goto(int yystate, int yyrule)
{
    return automaton_goto(automaton, yystate, automaton->grammar->rules[yyrule].lhs);
}

static int yytable_only_rule(int yystate)
{
    const State *state = &automaton->states[yystate];
    return state->action_count == 0 && state->default_rule > 0 ? state->default_rule : 0;
}

static const char *yyrepair_name(int yysymbol)
{
    return automaton->grammar->symbols[yysymbol].name;
}

#include "../../runtime/recovery/edits.h"

#include "../../runtime/recovery/repair_search.h"

#include "../../runtime/recovery/repair_message.h"

static void use_grammar(const char *declarations, const char *rules)
{
    const Limits limits = limits_default();
    const char *text = arena_printf(arena, "%s\n%%%%\n%s", declarations, rules);
    const Grammar *grammar = read_grammar_string(arena, text, diag_create(arena, stderr));
    automaton = lr_build(arena, grammar, LR_IELR, REDUCE_CONSISTENT, &limits, NULL);
    roles = token_roles(arena, grammar);
}

static const char statements[] = "list: %empty | list statement;"
                                 "statement: 'v' '=' sum ';' | '{' list '}';"
                                 "sum: term | sum '+' term;"
                                 "term: 'v' | '(' sum ')';";

static void set_up(void)
{
    arena = arena_create(NULL);
    memory.allocations_left = -1;
    use_grammar("", statements);
}

static void tear_down(void)
{
    ck_assert_int_eq(memory.live_blocks, 0);
    arena_free(arena);
}

/* Each character is a token. */
static int *symbols_of(const char *input)
{
    const int length = (int)strlen(input);
    int *symbols = arena_ints(arena, length + 1, SYMBOL_UNDEFINED);
    for (int i = 0; i <= length; i++) {
        for (SymbolId token = 0; token < automaton->grammar->token_count; token++) {
            if (automaton->grammar->symbols[token].code == input[i])
                symbols[i] = token;
        }
    }
    return symbols;
}

/* The message for the input's first error. */
static const char *repair(const char *input)
{
    const int *window = symbols_of(input);
    yyslot *stack = NEW_ARRAY(arena, yyslot, 2 * strlen(input) + 2);
    long depth = 1;
    for (int action; (action = yytable_action(stack[depth - 1], *window)) != 0; depth++) {
        ck_assert_int_ne(action, automaton->final_state);
        window += action > 0;
        depth -= action > 0 ? 0 : automaton->grammar->rules[-action].length;
        stack[depth] = action > 0 ? action : yytable_goto(stack[depth - 1], -action);
    }
    yyrepair search;
    yyrepair_message message;
    yyrepair_status status = YYREPAIR_NEEDS_TOKEN;
    yyrepair_begin(&search, &memory, stack, depth, YYREPAIR_STEPS);
    for (tokens_read = 0; status == YYREPAIR_NEEDS_TOKEN;) {
        ck_assert(tokens_read == 0 || window[tokens_read - 1] != SYMBOL_END);
        tokens_read++;
        /* A search that looked past its window would find an invalid symbol. */
        int *given = arena_ints(arena, tokens_read + YYREPAIR_SHIFTS, -1);
        memcpy(given, window, (size_t)tokens_read * sizeof *window);
        status = yyrepair_continue(&search, given, tokens_read);
    }
    yyrepair_end(&search);
    if (status == YYREPAIR_FAILED)
        return "failed";
    yyrepair_describe(&message, &search, window);
    return arena_printf(arena, "%s", message.yybytes + strlen("syntax error, "));
}

static const char *const repairs[][2] = {
    {"v=(v+v;v=v;", "missing ')' before ';'"},
    {"v=v)+v;", "extra ')' before '+'"},
    {"v+v;", "expected '=' instead of '+'"},
    {"v=v v=v;", "expected ';' instead of $undefined"},
    {"{v=((v", "missing ')' ')' ';' '}' before $end"},
    {"v=(((((((v;v=v;", "missing ')' ')' ')' ')' ')' ')' ')' before ';'"},
    {"v=v;)))v=v;", "extra ')' ')' ')' before 'v'"},
    {"v(v;v=v;", "expected '=' instead of '('"},
    {"v+v+;v=v;", "expected '=' instead of '+', and extra '+' before ';'"},
    /* Three tokens do not tell these apart; how far each repair gets does. */
    {"v=v+)v+v+v+v;", "extra ')' before 'v'"},
    {"v=v+)v+v+v+v);", "expected '(' instead of ')'"},
};

START_TEST(finds_the_cheapest_repair)
{
    ck_assert_str_eq(repair(repairs[_i][0]), repairs[_i][1]);
}
END_TEST

START_TEST(avoids_costly_insertions)
{
    ck_assert_str_eq(repair("v=v++v;"), "missing 'v' before '+'");
    use_grammar("%insert-cost 5 'v'", statements);
    ck_assert_str_eq(repair("v=v++v;"), "extra '+' before 'v'");
    use_grammar("%insert-cost 1000 'v'", "s: '=' 'v' ';';");
    ck_assert_str_eq(repair("=;"), "missing 'v' before ';'");
}
END_TEST

START_TEST(prefers_the_likelier_of_equal_repairs)
{
    use_grammar("%left '+'", "e: 'v' | e '+' e | '[' l ']'; l: e | l ',' e;");
    ck_assert_str_eq(repair("[v,vv]"), "missing ',' before 'v'");
    ck_assert_str_eq(repair("vv"), "extra 'v' before $end");
    ck_assert_str_eq(repair("[v+v]]"), "extra ']' before $end");
}
END_TEST

START_TEST(shrinks_the_budget_in_noise)
{
    ck_assert_int_eq(yyrepair_spend(&memory, YYREPAIR_STEPS, YYREPAIR_STEPS), YYREPAIR_STEPS / 2);
    ck_assert_int_eq(yyrepair_spend(&memory, 10, 10), 8L * automaton->grammar->token_count);
    ck_assert_int_eq(yyrepair_earn(1, YYMEND_NOISY), 1);
    ck_assert_int_lt(yyrepair_earn(1, 100), YYREPAIR_STEPS / 20);
    ck_assert_int_eq(yyrepair_earn(1, YYMEND_NEARBY), YYREPAIR_STEPS);
}
END_TEST

START_TEST(reads_ahead_only_while_repairs_tie)
{
    repair("v=(v;v=v;v=v;v=v;v=v;v=v;");
    ck_assert_int_eq(tokens_read, 1 + YYREPAIR_SHIFTS);
}
END_TEST

START_TEST(gives_up_on_noise)
{
    ck_assert_str_eq(repair("v=v????????????????????;"), "failed");
}
END_TEST

START_TEST(ends_where_the_parser_would_loop)
{
    use_grammar("%start s", "b: a; s: '(' c; c: a; a: b | 'x';");
    ck_assert_str_eq(repair("("), "failed");
}
END_TEST

START_TEST(survives_each_failed_allocation)
{
    for (int failing = 0; failing == 0 || memory.allocations_left < 0; failing++) {
        memory.allocations_left = failing;
        const char *message = repair("{v=((v");
        ck_assert_int_eq(memory.live_blocks, 0);
        if (memory.allocations_left >= 0 || strcmp(message, "failed") != 0)
            ck_assert_str_eq(message, "missing ')' ')' ';' '}' before $end");
    }
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("repair");
    TCase *cases = tcase_create("search");
    tcase_set_timeout(cases, 60);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_loop_test(cases, finds_the_cheapest_repair, 0, COUNT_OF(repairs));
    tcase_add_test(cases, avoids_costly_insertions);
    tcase_add_test(cases, prefers_the_likelier_of_equal_repairs);
    tcase_add_test(cases, shrinks_the_budget_in_noise);
    tcase_add_test(cases, reads_ahead_only_while_repairs_tie);
    tcase_add_test(cases, gives_up_on_noise);
    tcase_add_test(cases, ends_where_the_parser_would_loop);
    tcase_add_test(cases, survives_each_failed_allocation);
    suite_add_tcase(suite, cases);
    return suite;
}
