/* Every choice of passes gives a sound flow graph that acts as the automaton does. */
#include "../lr/fixtures.h"
#include "../lr/random_grammar.h"
#include "flow/check.h"
#include "flow/functions.h"
#include "flow/interpret.h"
#include "flow/passes.h"
#include "flow/print.h"

#include <string.h>

enum { LONGEST_SENTENCE = 40, MOST_STEPS = 2000 };

typedef struct {
    Text log;
    IntVector tokens;
    bool ended;
} Walk;

static const Automaton *automaton_of(Arena *arena, const Grammar *grammar,
                                     DefaultReduction defaults)
{
    const Limits limits = limits_default();
    return lr_build(arena, grammar, LR_IELR, defaults, &limits, NULL);
}

/* Mostly a token that the state lists, so that sentences get deep before they fail. */
static SymbolId choose_token(GrammarDice *dice, const Automaton *automaton, const State *state)
{
    if (roll(dice, 12) == 0)
        return roll(dice, automaton->grammar->token_count);
    const SymbolId token = state->actions[roll(dice, state->action_count)].token;
    const bool other = token == SYMBOL_ERROR || (state->default_rule != NO_RULE && roll(dice, 2));
    return other ? roll(dice, automaton->grammar->token_count) : token;
}

/* The reference: makes up a sentence while it runs the automaton on it. */
static Walk walk_automaton(Arena *arena, GrammarDice *dice, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    Walk walk = {.log = {.arena = arena}};
    IntVector stack = {0};
    PUSH(arena, &stack, 0);
    SymbolId held = NO_SYMBOL;
    for (int steps = 0; steps < MOST_STEPS && !walk.ended; steps++) {
        const StateId top = stack.items[stack.count - 1];
        const State *state = &automaton->states[top];
        if (state->action_count > 0 && held == NO_SYMBOL) {
            held = walk.tokens.count < LONGEST_SENTENCE ? choose_token(dice, automaton, state) : 0;
            PUSH(arena, &walk.tokens, held);
            text_char(&walk.log, '<');
        }
        const Action action = automaton_action(automaton, top, held == NO_SYMBOL ? 0 : held);
        walk.ended =
            top == automaton->final_state || action.kind == ACTION_ERROR || held == SYMBOL_ERROR;
        if (walk.ended) {
            text_add(&walk.log, top == automaton->final_state ? "accept" : "error");
        } else if (action.kind == ACTION_SHIFT) {
            PUSH(arena, &stack, action.target);
            held = NO_SYMBOL;
        } else {
            const Rule *rule = &grammar->rules[action.target];
            if (rule->action != NULL)
                text_printf(&walk.log, "{%d}", action.target);
            else if (grammar->settings.locations)
                text_char(&walk.log, '@');
            stack.count -= rule->length;
            const StateId next = automaton_goto(automaton, stack.items[stack.count - 1], rule->lhs);
            PUSH(arena, &stack, next);
        }
    }
    return walk;
}

static const char *with_some_actions(Arena *arena, GrammarDice *dice, const char *grammar)
{
    Text text = {.arena = arena};
    text_add(&text, roll(dice, 2) ? "%locations\n" : "");
    for (; *grammar != '\0'; grammar++) {
        if (*grammar == ';' && roll(dice, 3) == 0)
            text_add(&text, "{}");
        text_char(&text, *grammar);
    }
    return text_string(&text);
}

/* Rungs of unit rules in many contexts are what the passes on gotos and rows work on. */
static const char *ladder_grammar(Arena *arena, GrammarDice *dice)
{
    Text text = {.arena = arena};
    const int rungs = 2 + roll(dice, 14);
    text_add(&text, "%%\ntop: e0 ;\n");
    for (int i = 0; i < rungs; i++)
        text_printf(&text, "e%d: e%d '%c' e%d ;\ne%d: e%d ;\n", i, i, 'a' + i, i + 1, i, i + 1);
    text_printf(&text, "e%d: 'x' ;\ne%d: e%d '!' ;\n", rungs, rungs, rungs);
    for (int i = roll(dice, 24); i > 0; i--) {
        const int inner = roll(dice, rungs + 1);
        text_printf(&text, "e%d: '%c' e%d '%c' ;\n", rungs, 'A' + i, inner, '0' + roll(dice, 3));
    }
    if (roll(dice, 3) == 0)
        text_printf(&text, "e%d: '(' error ')' ;\n", rungs);
    return text_string(&text);
}

static void check_partition(Arena *arena, const Graph *graph)
{
    const Grammar *grammar = graph->automaton->grammar;
    bool *in_frame = NEW_ARRAY(arena, bool, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id += 3)
        in_frame[id] = grammar->rules[id].action != NULL;
    const Partition partition = flow_partition(arena, graph, true, in_frame);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        const FunctionId function = partition.function_of[id];
        if (function == NO_FUNCTION && node_runs_action(graph, node))
            ck_abort_msg("an action is copied");
        if (node->kind == NODE_REDUCE && in_frame[node->operand] && function != FRAME)
            ck_abort_msg("an action has left the frame");
        for (int edge = 0; function != NO_FUNCTION && edge < node_edge_count(node); edge++) {
            NodeId target = node_edge(node, edge);
            while (target != NO_NODE && partition.function_of[target] == NO_FUNCTION)
                target = graph->nodes.items[target].next;
            if (target != NO_NODE && partition.function_of[target] != function &&
                partition.head_number[target] < 0)
                ck_abort_msg("an edge enters a function past its heads");
        }
    }
}

static int compare_on_sentences(Arena *arena, GrammarDice *dice, const Graph *graph, int seed)
{
    int accepted = 0;
    for (int i = 0; i < 25; i++) {
        const Walk walk = walk_automaton(arena, dice, graph->automaton);
        Text log = {.arena = arena};
        if (!walk.ended)
            continue;
        flow_interpret(&log, graph, walk.tokens.items, walk.tokens.count, MOST_STEPS * 20);
        if (strcmp(log.bytes, walk.log.bytes) != 0)
            ck_abort_msg("seed %d: %s, not %s", seed, log.bytes, walk.log.bytes);
        accepted += strstr(log.bytes, "accept") != NULL;
    }
    return accepted;
}

START_TEST(passes_keep_behaviour)
{
    int accepted = 0;
    const int seeds = seed_count(500);
    for (int seed = 0; seed < seeds; seed++) {
        Arena *arena = arena_create(NULL);
        GrammarDice dice = {.state = (uint64_t)seed};
        const char *text =
            seed % 4 == 0 ? ladder_grammar(arena, &dice) : random_grammar(arena, seed);
        const Grammar *grammar = grammar_of(arena, with_some_actions(arena, &dice, text));
        const Automaton *automaton =
            automaton_of(arena, grammar, roll(&dice, 5) == 0 ? REDUCE_CONSISTENT : REDUCE_MOST);
        FlowNeeds needs = {0};
        needs.exact_stack = needs.resume_anywhere = roll(&dice, 4) == 0;
        needs.error_state = roll(&dice, 3) == 0;
        needs.pauses = roll(&dice, 4) == 0;
        for (int pass = 0; pass <= PASS_COUNT + 1; pass++) {
            const unsigned any = (unsigned)roll(&dice, 1 << PASS_COUNT);
            const FlowOptions options = {.disabled = pass > PASS_COUNT ? any : 1U << pass};
            const Graph *graph = flow_build(arena, automaton, &needs, &options);
            const char *fault = flow_check(arena, graph);
            if (fault != NULL)
                ck_abort_msg("seed %d, pass %d: %s", seed, pass, fault);
            check_partition(arena, graph);
            accepted += compare_on_sentences(arena, &dice, graph, seed);
        }
        arena_free(arena);
    }
    ck_assert_int_gt(accepted, seeds);
}
END_TEST

static Graph *graph_of(Arena *arena, const char *text)
{
    const Grammar *grammar = grammar_of(arena, text);
    const FlowNeeds needs = {0};
    return (Graph *)flow_build(arena, automaton_of(arena, grammar, REDUCE_MOST), &needs,
                               &(FlowOptions){0});
}

START_TEST(unit_rules_and_lone_gotos_leave_no_code)
{
    Arena *arena = arena_create(NULL);
    Text text = {.arena = arena};
    flow_print(&text, graph_of(arena, "%% a: b; b: c; c: 'x' {};"));
    ck_assert_ptr_nonnull(strstr(text.bytes, "rule 3"));
    ck_assert_ptr_null(strstr(text.bytes, "rule 2"));
    ck_assert_ptr_null(strstr(text.bytes, "goto"));
    ck_assert_ptr_null(strstr(text.bytes, "under"));
    arena_free(arena);
}
END_TEST

START_TEST(the_checker_finds_a_missing_read)
{
    Arena *arena = arena_create(NULL);
    Graph *graph = graph_of(arena, "%% a: 'x' 'y';");
    ck_assert_ptr_null(flow_check(arena, graph));
    for (NodeId id = 0; id < graph->nodes.count; id++)
        if (graph->nodes.items[id].kind == NODE_READ)
            graph->nodes.items[id].kind = NODE_SKIP;
    ck_assert_ptr_nonnull(strstr(flow_check(arena, graph), "no token may be held"));
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("flow");
    TCase *cases = tcase_create("flow");
    tcase_set_timeout(cases, 300);
    tcase_add_test(cases, passes_keep_behaviour);
    tcase_add_test(cases, unit_rules_and_lone_gotos_leave_no_code);
    tcase_add_test(cases, the_checker_finds_a_missing_read);
    suite_add_tcase(suite, cases);
    return suite;
}
