#include "conflicts/explanation.h"

#include "counterexample/input.h"

/* A step takes up to a microsecond. One search may use a share of what is left. */
enum {
    QUICK_STEPS = 400000,
    THOROUGH_STEPS = 6000000,
    QUICK_SHARE = 8,
    THOROUGH_SHARE = 40,
    LEAST_STEPS = 1000
};

struct ConflictExplainer {
    const ItemGraph *graph;
    ShortYields yields;
    Adviser *adviser;
    bool thorough;
    int steps;
};

ConflictExplainer *conflict_explainer_new(Arena *arena, const Automaton *automaton,
                                          const Limits *limits, bool thorough)
{
    ConflictExplainer *explainer = NEW(arena, ConflictExplainer);
    const ItemGraph *graph = item_graph_new(arena, automaton);
    *explainer = (ConflictExplainer){graph, find_short_yields(arena, automaton->grammar),
                                     adviser_new(arena, graph, limits, thorough), thorough,
                                     thorough ? THOROUGH_STEPS : QUICK_STEPS};
    return explainer;
}

const ItemGraph *conflict_explainer_graph(const ConflictExplainer *explainer)
{
    return explainer->graph;
}

Counterexample conflict_example(Arena *arena, ConflictExplainer *explainer, ConflictSite site)
{
    const int share = explainer->thorough ? THOROUGH_SHARE : QUICK_SHARE;
    const int allowed = LEAST_STEPS + explainer->steps / share;
    int left = allowed;
    const Counterexample example = find_counterexample(arena, explainer->graph, site, &left);
    explainer->steps = allowed - left < explainer->steps ? explainer->steps - (allowed - left) : 0;
    return example;
}

static const char *reduced_name(const Grammar *grammar, RuleId rule)
{
    return grammar->symbols[grammar->rules[rule].lhs].name;
}

/* Says where the two sentences part, if one of them has a token there. */
static const char *describe_parting(Arena *arena, const Grammar *grammar,
                                    const Counterexample *example)
{
    FlatTree flat[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++)
        flat[side] = flatten_derivation(arena, grammar, example->whole[side]);
    const int common = symbols_in_common(&flat[SIDE_WINNER], &flat[SIDE_LOSER]);
    const char *names[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const int index = flat[side].dot + common;
        if (index == flat[side].symbols.count ||
            !is_token(grammar, flat[side].symbols.items[index]))
            return "";
        names[side] = grammar->symbols[flat[side].symbols.items[index]].name;
    }
    return arena_printf(arena, " These two first differ at symbol %d after the dot: %s or %s.",
                        common + 1, names[SIDE_WINNER], names[SIDE_LOSER]);
}

static const char *describe_grammar_cause(Arena *arena, const Grammar *grammar,
                                          const Conflict *conflict, const Counterexample *example)
{
    const Derivation *root = example->trees[SIDE_WINNER];
    if (example->ambiguity == AMBIGUITY_FOUND)
        return arena_printf(arena, "The grammar is ambiguous: this %s can be read in two ways.",
                            root->rule == 0 ? "input" : grammar->symbols[root->symbol].name);
    return arena_printf(arena, "%s: the parser must choose when it has seen no more than %s.%s",
                        example->ambiguity == AMBIGUITY_EXCLUDED
                            ? "This is no ambiguity, but more lookahead is needed"
                            : "No ambiguity was found, so more lookahead may be needed",
                        grammar->symbols[conflict->token].name,
                        describe_parting(arena, grammar, example));
}

static const char *describe_lookahead_cause(Arena *arena, const Automaton *automaton,
                                            const Conflict *conflict, const Counterexample *example)
{
    const char *token = automaton->grammar->symbols[conflict->token].name;
    const char *lhs =
        reduced_name(automaton->grammar,
                     example->is_out_of_place[SIDE_LOSER] ? conflict->rule : conflict->winner);
    if (automaton->type == LR_LR0)
        return arena_printf(
            arena,
            "The conflict comes only from LR(0), which reduces without looking ahead: "
            "%s cannot follow %s here.",
            token, lhs);
    if (automaton->type == LR_SLR)
        return arena_printf(
            arena,
            "The conflict comes only from SLR's FOLLOW sets: %s is in FOLLOW(%s), but "
            "cannot follow %s here.",
            token, lhs, lhs);
    return arena_printf(arena,
                        "No input meets this conflict: here %s can follow %s only after a shift "
                        "that precedence has ruled out.",
                        token, lhs);
}

static const char *describe_cause(Arena *arena, const Automaton *automaton,
                                  const Conflict *conflict, const Counterexample *example)
{
    switch (example->cause) {
    case CAUSE_GRAMMAR:
        return describe_grammar_cause(arena, automaton->grammar, conflict, example);
    case CAUSE_MERGING:
        return arena_printf(
            arena,
            "The conflict comes only from %smerging: what comes before the dot tells "
            "these two apart, but both lead to one state.",
            automaton->type == LR_LALR ? "LALR " : "");
    case CAUSE_NO_CONTEXT:
        return describe_lookahead_cause(arena, automaton, conflict, example);
    case CAUSE_UNREACHABLE:
        return "No input meets this conflict: precedence has ruled out every way into its state, "
               "which lr.keep-unreachable-state keeps.";
    default:
        return "The search ran out of steps before it found an example that fits both actions.";
    }
}

static const char *side_heading(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                const Counterexample *example, Side side)
{
    const Grammar *grammar = graph->grammar;
    const Conflict *conflict = &site.conflict;
    const RuleId rule = side == SIDE_LOSER ? conflict->rule : conflict->winner;
    const char *token = grammar->symbols[conflict->token].name;
    if (example->is_out_of_place[side])
        return arena_printf(arena, "Only elsewhere does %s follow %s:", token,
                            reduced_name(grammar, rule));
    /* A third action may beat both. */
    const Action action = automaton_action(graph->automaton, site.state, conflict->token);
    const bool is_taken = rule == NO_RULE ? action.kind == ACTION_SHIFT
                                          : action.kind == ACTION_REDUCE && action.target == rule;
    const char *remark = is_taken ? ", as the parser does" : "";
    if (rule == NO_RULE)
        return arena_printf(arena, "Shift %s%s:", token, remark);
    const Rule *rules = grammar->rules;
    const int length = rules[rule].length;
    if (conflict->winner != NO_RULE && rules[conflict->winner].lhs == rules[conflict->rule].lhs)
        return arena_printf(arena, "Reduce %d symbol%s to %s%s:", length, length == 1 ? "" : "s",
                            reduced_name(grammar, rule), remark);
    return arena_printf(arena, "Reduce to %s%s:", reduced_name(grammar, rule), remark);
}

static void find_whole_input(Arena *arena, const ConflictExplainer *explainer, ConflictSite site,
                             Explanation *explanation)
{
    const Counterexample *example = &explanation->example;
    if (example->whole[SIDE_LOSER] == NULL || example->is_out_of_place[SIDE_LOSER])
        return;
    const ExampleInput input = example_input(arena, explainer->graph, &explainer->yields, site,
                                             example->whole[SIDE_LOSER]);
    if (!input.meets_conflict)
        return;
    explanation->input = input.tokens;
    explanation->input_heading = input.is_accepted ? "A whole input with this conflict:"
                                                   : "The parser rejects this valid input:";
}

Explanation explain_conflict(Arena *arena, ConflictExplainer *explainer, ConflictSite site)
{
    const ItemGraph *graph = explainer->graph;
    Explanation explanation = {.example = conflict_example(arena, explainer, site)};
    const Counterexample *example = &explanation.example;
    explanation.cause = describe_cause(arena, graph->automaton, &site.conflict, example);
    for (Side side = 0; side < SIDE_COUNT; side++)
        explanation.headings[side] = side_heading(arena, graph, site, example, side);
    find_whole_input(arena, explainer, site, &explanation);
    explanation.advice = advise_on_conflict(arena, explainer->adviser, site, example);
    return explanation;
}
