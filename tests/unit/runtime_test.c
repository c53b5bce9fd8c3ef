/* The run-time files alone, under states that are written by hand. */
#include "runtime_host.h"

#include <string.h>

// clang-format off
#include "../../runtime/parser/prelude.h"
#include "../../runtime/parser/locations.h"
#include "../../runtime/parser/state.h"
#include "../../runtime/parser/trace.h"
#include "../../runtime/parser/stack.h"
#include "../../runtime/parser/discard.h"
#include "../../runtime/parser/calls.h"
#include "../../runtime/parser/tables.h"
#include "../../runtime/recovery/lac.h"
#include "../../runtime/recovery/context.h"
#include "../../runtime/recovery/message.h"
#include "../../runtime/recovery/recovery.h"
static yystate_code host_states;
#include "../../runtime/parser/depth.h"
#include "../../runtime/parser/driver.h"
#include "../../runtime/parser/steps.h"
#include "../../runtime/parser/direct.h"
// clang-format on

static void yyprint_value(yyparse_state *yyp, FILE *yyo, int yysymbol, const YYSTYPE *yyvaluep,
                          const YYLTYPE *yylocationp)
{
    (void)yyp, (void)yysymbol, (void)yylocationp;
    fprintf(yyo, "%d", *yyvaluep);
}

static void yyresume_in(yyparse_state *yyp, int yystate)
{
    *yyp->yytop = YYSLOT(yystate, 0);
}

static int host_states(YYREGISTERS)
{
    for (int state = 0; state != 5;) {
        YYRULE_VARIABLES
        const int rule = yydefault_rule[state];
        if (rule != 0) {
            YYSTART_RULE(rule, yyrule_length[rule]);
            YYFINISH_RULE();
            state = yytable_goto(YYSTATE_OF(yyssp[-1]), rule);
        } else {
            YYREAD_TOKEN();
            state = yytable_action(state, yychar);
            if (state == 0)
                YYREJECT_TOKEN();
            YYSHIFT_TOKEN();
            YYCHECK(state)
        }
        YYSTORE(state, 0);
    }
    YYFINISH();
}

static int parse(const char *input, int allocations)
{
    yyparse_state parser;
    memset(&host, 0, sizeof host);
    host.input = input;
    host.allocations_left = allocations;
    parser.yytoken_location = yyfirst_location;
    yystart_parse(&parser);
    const int result = yyrun_states(&parser);
    ck_assert_int_eq(host.live_blocks, 0);
    return result;
}

START_TEST(the_stack_grows_only_for_deep_input)
{
    ck_assert_int_eq(parse("w", 0), 0);
    ck_assert_int_eq(parse("((((((((((w))))))))))", 2), 0);
    ck_assert_int_eq(host.allocations_left, 0);
}
END_TEST

START_TEST(a_failed_allocation_destroys_every_symbol)
{
    ck_assert_int_eq(parse("((((((((((w))))))))))", 1), 2);
    ck_assert_str_eq(host.message, "memory exhausted");
    ck_assert_int_eq(host.destroyed, 7);
}
END_TEST

START_TEST(the_depth_is_limited)
{
    char input[200] = "";
    memset(input, '(', sizeof input - 1);
    ck_assert_int_eq(parse(input, 100), 2);
    ck_assert_int_eq(host.destroyed, YYMAXDEPTH - 1);
}
END_TEST

START_TEST(a_message_names_the_tokens)
{
    ck_assert_int_eq(parse("()", 0), 1);
    ck_assert_str_eq(host.message, "syntax error, unexpected ')', expecting a word or '('");
    ck_assert_int_eq(host.destroyed, 2);
}
END_TEST

START_TEST(quotes_stay_where_a_name_needs_them)
{
    char name[16];
    ck_assert_int_eq(yytnamerr(name, "\"a\\\\b\""), 3);
    ck_assert_str_eq(name, "a\\b");
    ck_assert_int_eq(yytnamerr(name, "\"it's\""), 6);
    ck_assert_str_eq(name, "\"it's\"");
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("runtime");
    TCase *cases = tcase_create("runtime");
    tcase_add_test(cases, the_stack_grows_only_for_deep_input);
    tcase_add_test(cases, a_failed_allocation_destroys_every_symbol);
    tcase_add_test(cases, the_depth_is_limited);
    tcase_add_test(cases, a_message_names_the_tokens);
    tcase_add_test(cases, quotes_stay_where_a_name_needs_them);
    suite_add_tcase(suite, cases);
    return suite;
}
