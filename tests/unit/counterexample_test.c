/* Every claim that a counterexample makes, checked by other means on seeded random grammars. */
#include "../lr/equivalence.h"
#include "../lr/fixtures.h"
#include "../lr/random_grammar.h"
#include "conflicts/text.h"

enum { SEARCH_STEPS = 3000, SITES_TRIED = 4 };

typedef struct {
    Arena *arena;
    int seed;
    const char *text;
    const Grammar *grammar;
    const Automaton *automaton;
    const ItemGraph *graph;
    ConflictSite site;
    Counterexample example;
} Trial;

/* Check's own assertions write to a pipe each time they pass. */
#define REQUIRE(trial, condition)                                                         \
    do {                                                                                  \
        if (!(condition))                                                                 \
            ck_abort_msg("seed %d, type %d, state %d: %s", (trial)->seed,                 \
                         (int)(trial)->automaton->type, (trial)->site.state, #condition); \
    } while (0)

/* Calls `check` on some conflicts of each grammar, and returns how many it said were of interest.
 */
static int try_conflicts(int seeds, bool (*check)(const Trial *))
{
    int interesting = 0;
    for (int seed = 0; seed < seed_count(seeds); seed++) {
        Trial trial = {.arena = arena_create(NULL), .seed = seed};
        trial.text = arena_printf(trial.arena, "%%define lr.keep-unreachable-state %s",
                                  random_grammar(trial.arena, seed));
        trial.grammar = grammar_of(trial.arena, trial.text);
        trial.automaton = build(trial.arena, trial.grammar, (LrType)(seed % (LR_CANONICAL + 1)));
        trial.graph = item_graph_new(trial.arena, trial.automaton);
        const int stride =
            1 + (trial.automaton->sr_conflicts + trial.automaton->rr_conflicts) / SITES_TRIED;
        for (StateId id = 0, seen = 0; id < trial.automaton->state_count; id++) {
            const State *state = &trial.automaton->states[id];
            for (int i = 0; i < state->conflict_count; i++) {
                if (seen++ % stride != 0)
                    continue;
                int steps = SEARCH_STEPS;
                trial.site = (ConflictSite){id, state->conflicts[i]};
                trial.example = find_counterexample(trial.arena, trial.graph, trial.site, &steps);
                interesting += check(&trial);
            }
        }
        arena_free(trial.arena);
    }
    return interesting;
}

/* A tree, as read by this file alone. */
typedef struct {
    IntVector leaves;
    Text shape; /* Without the dot. */
    int dot;
    const Derivation *dotted;
} Outline;

static void outline_node(const Trial *trial, const Derivation *node, Outline *outline)
{
    if (node->rule == NO_RULE) {
        REQUIRE(trial, !node->vanishes || trial->grammar->symbols[node->symbol].nullable);
        REQUIRE(trial, !node->vanishes || outline->dotted != NULL);
        text_printf(&outline->shape, node->vanishes ? "-%d " : "%d ", node->symbol);
        if (!node->vanishes)
            PUSH(trial->arena, &outline->leaves, node->symbol);
        return;
    }
    const Rule *rule = &trial->grammar->rules[node->rule];
    REQUIRE(trial, rule->lhs == node->symbol);
    text_printf(&outline->shape, "(%d: ", node->rule);
    for (int i = 0; i <= rule->length; i++) {
        if (i == node->dot) {
            REQUIRE(trial, outline->dotted == NULL);
            outline->dotted = node;
            outline->dot = outline->leaves.count;
        }
        if (i == rule->length)
            break;
        REQUIRE(trial, node->children[i].symbol == rule->rhs[i]);
        outline_node(trial, &node->children[i], outline);
    }
    /* A rule that ended before the dot would be a reduction that the stack does not show. */
    REQUIRE(trial, outline->dotted != NULL);
    text_char(&outline->shape, ')');
}

static Outline outline_tree(const Trial *trial, const Derivation *root)
{
    Outline outline = {.shape = {.arena = trial->arena}};
    outline_node(trial, root, &outline);
    return outline;
}

/* The state that the parser enters on a symbol, or NO_STATE. */
static StateId parser_move(const Automaton *automaton, StateId state, SymbolId symbol)
{
    if (!is_token(automaton->grammar, symbol))
        return automaton_goto(automaton, state, symbol);
    const Action action = automaton_action(automaton, state, symbol);
    return action.kind == ACTION_SHIFT ? action.target : NO_STATE;
}

static void check_reaches_conflict(const Trial *trial, Side side)
{
    const Conflict *conflict = &trial->site.conflict;
    const Outline outline = outline_tree(trial, trial->example.whole[side]);
    REQUIRE(trial, trial->example.whole[side]->rule == 0);
    StateId state = 0;
    for (int i = 0; i < outline.dot && state != NO_STATE; i++)
        state = parser_move(trial->automaton, state, outline.leaves.items[i]);
    REQUIRE(trial, state != NO_STATE);
    REQUIRE(trial, (state == trial->site.state) != trial->example.is_out_of_place[side]);
    REQUIRE(trial, outline.leaves.items[outline.dot] == conflict->token);

    const RuleId reduced = side == SIDE_LOSER ? conflict->rule : conflict->winner;
    const Rule *rule = &trial->grammar->rules[outline.dotted->rule];
    if (reduced == NO_RULE)
        REQUIRE(trial, outline.dotted->dot < rule->length &&
                           rule->rhs[outline.dotted->dot] == conflict->token);
    else
        REQUIRE(trial, outline.dotted->rule == reduced && outline.dotted->dot == rule->length);
    REQUIRE(trial, outline_tree(trial, trial->example.trees[side]).dotted == outline.dotted);
}

static bool same_leaves(const Outline *first, const Outline *second, int count)
{
    return count == 0 ||
           memcmp(first->leaves.items, second->leaves.items, (size_t)count * sizeof(int)) == 0;
}

static void check_pair(const Trial *trial, const Derivation *const *trees)
{
    REQUIRE(trial, trees[SIDE_WINNER] != NULL && trees[SIDE_LOSER] != NULL);
    const Outline first = outline_tree(trial, trees[SIDE_WINNER]);
    const Outline second = outline_tree(trial, trees[SIDE_LOSER]);
    REQUIRE(trial, trees[SIDE_WINNER]->symbol == trees[SIDE_LOSER]->symbol);
    REQUIRE(trial, first.dot == second.dot && same_leaves(&first, &second, first.dot));
    if (trial->example.ambiguity != AMBIGUITY_FOUND)
        return;
    REQUIRE(trial, first.leaves.count == second.leaves.count);
    REQUIRE(trial, same_leaves(&first, &second, first.leaves.count));
    REQUIRE(trial, strcmp(text_string(&first.shape), text_string(&second.shape)) != 0);
}

static bool check_derivations(const Trial *trial)
{
    const Counterexample *example = &trial->example;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (example->whole[side] != NULL)
            check_reaches_conflict(trial, side);
        else
            REQUIRE(trial, example->cause == CAUSE_UNREACHABLE || example->is_out_of_place[side]);
    }
    if (example->cause == CAUSE_GRAMMAR) {
        check_pair(trial, example->trees);
        check_pair(trial, example->whole);
    }
    return example->ambiguity == AMBIGUITY_FOUND;
}

START_TEST(derivations_are_valid_and_reach_the_conflict)
{
    ck_assert_int_gt(try_conflicts(2500, check_derivations), 2000);
}
END_TEST

static bool reduces_on(const State *state, RuleId rule, SymbolId token)
{
    for (int i = 0; i < state->reduction_count; i++)
        if (state->reductions[i].rule == rule)
            return bitset_has(state->reductions[i].lookahead, token);
    return rule == NO_RULE;
}

/* From the canonical states that the prefixes of the conflict's state lead to. */
static ConflictCause canonical_cause(const Trial *trial)
{
    const ItemGraph *canonical =
        item_graph_new(trial->arena, build(trial->arena, trial->grammar, LR_CANONICAL));
    const Conflict *conflict = &trial->site.conflict;
    int seen = -1; /* Once the state is reached: a bit for each side that the token can follow. */
    Interner pairs = {.arena = trial->arena};
    pair_states(&pairs, 0, 0);
    for (int next = 0; next < pairs.keys.count; next++) {
        const StateId *pair = pairs.keys.items[next].bytes;
        for (SymbolId symbol = 0; symbol < trial->grammar->symbol_count; symbol++)
            if (parser_move(trial->automaton, pair[1], symbol) != NO_STATE)
                pair_states(&pairs, item_graph_move(canonical, pair[0], symbol),
                            parser_move(trial->automaton, pair[1], symbol));
        if (pair[1] != trial->site.state)
            continue;
        const State *state = &canonical->automaton->states[pair[0]];
        const int sides = reduces_on(state, conflict->winner, conflict->token) +
                          2 * reduces_on(state, conflict->rule, conflict->token);
        if (sides == 3)
            return CAUSE_GRAMMAR;
        seen = seen < 0 ? sides : seen | sides;
    }
    return seen < 0 ? CAUSE_UNREACHABLE : seen == 3 ? CAUSE_MERGING : CAUSE_NO_CONTEXT;
}

static bool check_cause(const Trial *trial)
{
    REQUIRE(trial, trial->example.cause == canonical_cause(trial));
    return trial->example.cause == CAUSE_MERGING;
}

START_TEST(causes_agree_with_canonical_lr)
{
    ck_assert_int_gt(try_conflicts(1500, check_cause), 20);
}
END_TEST

/* Brute force: a parser that takes every action at once, on all short stacks and short inputs. */
enum { DEEPEST_STACK = 8, LONGEST_PREFIX = 4, LONGEST_SUFFIX = 5 };

typedef struct {
    int depth;
    StateId states[DEEPEST_STACK];
} ShortStack;

static void push_and_keep(const Trial *trial, Interner *stacks, ShortStack stack, SymbolId symbol)
{
    const StateId next = item_graph_move(trial->graph, stack.states[stack.depth - 1], symbol);
    if (next == NO_STATE || stack.depth == DEEPEST_STACK)
        return;
    stack.states[stack.depth++] = next;
    intern(stacks, &stack, sizeof stack);
}

static void reduce_and_keep(const Trial *trial, Interner *stacks, ShortStack stack, RuleId id)
{
    const Rule *rule = &trial->grammar->rules[id];
    for (int i = 0; i < rule->length; i++)
        stack.states[--stack.depth] = 0;
    push_and_keep(trial, stacks, stack, rule->lhs);
}

static Interner feed_stacks(const Trial *trial, Interner *stacks, SymbolId token)
{
    Interner shifted = {.arena = trial->arena};
    for (int i = 0; i < stacks->keys.count; i++) {
        const ShortStack *stack = stacks->keys.items[i].bytes;
        const State *state = &trial->automaton->states[stack->states[stack->depth - 1]];
        for (int r = 0; r < state->reduction_count; r++)
            reduce_and_keep(trial, stacks, *stack, state->reductions[r].rule);
        push_and_keep(trial, &shifted, *stack, token);
    }
    return shifted;
}

static bool both_can_end(const Trial *trial, Interner *sides, SymbolId last, int room)
{
    if (sides[0].keys.count == 0 || sides[1].keys.count == 0)
        return false;
    for (SymbolId token = 0; token < trial->grammar->token_count && room > 0; token++) {
        Interner fed[] = {feed_stacks(trial, &sides[0], token),
                          feed_stacks(trial, &sides[1], token)};
        if (both_can_end(trial, fed, token, room - 1))
            return true;
    }
    return last == SYMBOL_END;
}

static bool is_ambiguous_after(const Trial *trial, ShortStack stack)
{
    const Conflict *conflict = &trial->site.conflict;
    Interner sides[] = {{.arena = trial->arena}, {.arena = trial->arena}};
    if (conflict->winner == NO_RULE) {
        push_and_keep(trial, &sides[0], stack, conflict->token);
    } else {
        reduce_and_keep(trial, &sides[0], stack, conflict->winner);
        sides[0] = feed_stacks(trial, &sides[0], conflict->token);
    }
    reduce_and_keep(trial, &sides[1], stack, conflict->rule);
    sides[1] = feed_stacks(trial, &sides[1], conflict->token);
    return both_can_end(trial, sides, conflict->token, LONGEST_SUFFIX);
}

static bool has_short_ambiguity(const Trial *trial, ShortStack stack)
{
    const StateId top = stack.states[stack.depth++ - 1];
    for (SymbolId symbol = 0; symbol < trial->grammar->symbol_count; symbol++) {
        stack.states[stack.depth - 1] = parser_move(trial->automaton, top, symbol);
        if (stack.depth <= LONGEST_PREFIX + 1 && stack.states[stack.depth - 1] != NO_STATE &&
            has_short_ambiguity(trial, stack))
            return true;
    }
    stack.states[--stack.depth] = 0;
    return top == trial->site.state && is_ambiguous_after(trial, stack);
}

static bool check_exclusion(const Trial *trial)
{
    if (trial->example.ambiguity != AMBIGUITY_EXCLUDED)
        return false;
    REQUIRE(trial, !has_short_ambiguity(trial, (ShortStack){1, {0}}));
    return true;
}

static bool confirm_ambiguity(const Trial *trial)
{
    return trial->example.ambiguity == AMBIGUITY_FOUND &&
           has_short_ambiguity(trial, (ShortStack){1, {0}});
}

START_TEST(brute_force_finds_no_ambiguity_that_was_excluded)
{
    ck_assert_int_gt(try_conflicts(1500, check_exclusion), 200);
}
END_TEST

START_TEST(brute_force_does_find_ambiguities)
{
    ck_assert_int_gt(try_conflicts(25, confirm_ambiguity), 10);
}
END_TEST

static bool check_text(const Trial *trial)
{
    const Limits limits = limits_default();
    ConflictExplainer *explainer =
        conflict_explainer_new(trial->arena, trial->automaton, &limits, false);
    Text text = {.arena = trial->arena};
    write_explanation(&text, explainer, (ConflictStyle){0}, trial->site);
    sketch_conflict(&text, explainer, (ConflictStyle){0}, trial->site, "title");
    for (const char *line = text_string(&text); *line != '\0'; line += strcspn(line, "\n") + 1) {
        const size_t length = strcspn(line, "\n");
        REQUIRE(trial, strncmp(line, "  ", 2) == 0 && line[length] == '\n');
        REQUIRE(trial, length <= CONFLICT_PAGE_WIDTH + 10 && line[length - 1] != ' ');
    }
    return strstr(text_string(&text), "rejects this valid input") != NULL;
}

START_TEST(explanations_are_whole_lines_that_fit)
{
    ck_assert_int_gt(try_conflicts(200, check_text), 50);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("counterexample");
    TCase *tests = tcase_create("counterexamples on random grammars");
    tcase_add_test(tests, derivations_are_valid_and_reach_the_conflict);
    tcase_add_test(tests, causes_agree_with_canonical_lr);
    tcase_add_test(tests, brute_force_finds_no_ambiguity_that_was_excluded);
    tcase_add_test(tests, brute_force_does_find_ambiguities);
    tcase_add_test(tests, explanations_are_whole_lines_that_fit);
    suite_add_tcase(suite, tests);
    return suite;
}
