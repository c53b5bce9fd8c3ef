#include "conflicts/text.h"

#include "conflicts/advice.h"
#include "conflicts/picture.h"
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
    Arena *arena;
    const ItemGraph *graph;
    ShortYields yields;
    ConflictStyle style;
    int steps;
};

ConflictExplainer *conflict_explainer_new(Arena *arena, const Automaton *automaton,
                                          ConflictStyle style)
{
    ConflictExplainer *explainer = NEW(arena, ConflictExplainer);
    *explainer = (ConflictExplainer){arena, item_graph_new(arena, automaton),
                                     find_short_yields(arena, automaton->grammar), style,
                                     style.thorough ? THOROUGH_STEPS : QUICK_STEPS};
    return explainer;
}

const ItemGraph *conflict_explainer_graph(const ConflictExplainer *explainer)
{
    return explainer->graph;
}

static Counterexample search_within_budget(Arena *arena, ConflictExplainer *explainer,
                                           ConflictSite site)
{
    const int share = explainer->style.thorough ? THOROUGH_SHARE : QUICK_SHARE;
    const int allowed = LEAST_STEPS + explainer->steps / share;
    int left = allowed;
    const Counterexample example = find_counterexample(arena, explainer->graph, site, &left);
    explainer->steps = allowed - left < explainer->steps ? explainer->steps - (allowed - left) : 0;
    return example;
}

static const char *lhs_name(const ConflictPage *page, RuleId rule)
{
    return page_name(page, page->grammar->rules[rule].lhs);
}

/* Says where the two sentences part, if one of them has a token there. */
static const char *describe_parting(const ConflictPage *page, const Counterexample *example)
{
    FlatTree flat[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++)
        flat[side] = flatten_derivation(page->scratch, page->grammar, example->whole[side]);
    const int common = symbols_in_common(&flat[SIDE_WINNER], &flat[SIDE_LOSER]);
    const char *names[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const int index = flat[side].dot + common;
        if (index == flat[side].symbols.count ||
            !is_token(page->grammar, flat[side].symbols.items[index]))
            return "";
        names[side] = page_name(page, flat[side].symbols.items[index]);
    }
    return arena_printf(page->scratch,
                        " These two first differ at symbol %d after the dot: %s or %s.", common + 1,
                        names[SIDE_WINNER], names[SIDE_LOSER]);
}

static void write_grammar_cause(const ConflictPage *page, const Conflict *conflict,
                                const Counterexample *example)
{
    const Derivation *root = example->trees[SIDE_WINNER];
    const char *token = page_name(page, conflict->token);
    if (example->ambiguity == AMBIGUITY_FOUND)
        page_paragraph(page, "The grammar is ambiguous: this %s can be read in two ways.",
                       root->rule == 0 ? "input" : page_name(page, root->symbol));
    else if (example->ambiguity == AMBIGUITY_EXCLUDED)
        page_paragraph(page,
                       "This is no ambiguity, but more lookahead is needed: the parser must choose "
                       "when it has seen no more than %s.%s",
                       token, describe_parting(page, example));
    else
        page_paragraph(page,
                       "No ambiguity was found, so more lookahead may be needed: the parser must "
                       "choose when it has seen no more than %s.%s",
                       token, describe_parting(page, example));
}

static void write_lookahead_cause(const ConflictPage *page, LrType type, const Conflict *conflict,
                                  const Counterexample *example)
{
    const char *token = page_name(page, conflict->token);
    const char *lhs =
        lhs_name(page, example->is_out_of_place[SIDE_LOSER] ? conflict->rule : conflict->winner);
    if (type == LR_LR0)
        page_paragraph(page,
                       "The conflict comes only from LR(0), which reduces without looking ahead: "
                       "%s cannot follow %s here.",
                       token, lhs);
    else if (type == LR_SLR)
        page_paragraph(page,
                       "The conflict comes only from SLR's FOLLOW sets: %s is in FOLLOW(%s), but "
                       "cannot follow %s here.",
                       token, lhs, lhs);
    else
        page_paragraph(page,
                       "No input meets this conflict: here %s can follow %s only after a shift "
                       "that precedence has ruled out.",
                       token, lhs);
}

static void write_cause(const ConflictPage *page, LrType type, const Conflict *conflict,
                        const Counterexample *example)
{
    switch (example->cause) {
    case CAUSE_GRAMMAR:
        write_grammar_cause(page, conflict, example);
        break;
    case CAUSE_MERGING:
        page_paragraph(page,
                       "The conflict comes only from %smerging: what comes before the dot tells "
                       "these two apart, but both lead to one state.",
                       type == LR_LALR ? "LALR " : "");
        break;
    case CAUSE_NO_CONTEXT:
        write_lookahead_cause(page, type, conflict, example);
        break;
    case CAUSE_UNREACHABLE:
        page_paragraph(page, "No input meets this conflict: precedence has ruled out every way "
                             "into its state, which lr.keep-unreachable-state keeps.");
        break;
    case CAUSE_UNKNOWN:
        page_paragraph(page, "The search ran out of steps before it found an example that fits "
                             "both actions.");
        break;
    }
}

static const char *side_heading(const ConflictPage *page, const ItemGraph *graph, ConflictSite site,
                                const Counterexample *example, Side side)
{
    const Conflict *conflict = &site.conflict;
    const RuleId rule = side == SIDE_LOSER ? conflict->rule : conflict->winner;
    const char *token = page_name(page, conflict->token);
    if (example->is_out_of_place[side])
        return arena_printf(page->scratch, "Only elsewhere does %s follow %s:", token,
                            lhs_name(page, rule));
    /* A third action may beat both. */
    const Action action = automaton_action(graph->automaton, site.state, conflict->token);
    const bool is_taken = rule == NO_RULE ? action.kind == ACTION_SHIFT
                                          : action.kind == ACTION_REDUCE && action.target == rule;
    const char *remark = is_taken ? ", as the parser does" : "";
    if (rule == NO_RULE)
        return arena_printf(page->scratch, "Shift %s%s:", token, remark);
    const Rule *rules = page->grammar->rules;
    const int length = rules[rule].length;
    if (conflict->winner != NO_RULE && rules[conflict->winner].lhs == rules[conflict->rule].lhs)
        return arena_printf(page->scratch, "Reduce %d symbol%s to %s%s:", length,
                            length == 1 ? "" : "s", lhs_name(page, rule), remark);
    return arena_printf(page->scratch, "Reduce to %s%s:", lhs_name(page, rule), remark);
}

static void write_input(const ConflictPage *page, const ConflictExplainer *explainer,
                        ConflictSite site, const Counterexample *example)
{
    if (example->whole[SIDE_LOSER] == NULL || example->is_out_of_place[SIDE_LOSER])
        return;
    const ExampleInput input = example_input(page->scratch, explainer->graph, &explainer->yields,
                                             site, example->whole[SIDE_LOSER]);
    if (!input.meets_conflict)
        return;
    Text tokens = {.arena = page->scratch};
    for (int i = 0; i < input.tokens.count; i++)
        text_printf(&tokens, " %s", page_name(page, input.tokens.items[i]));
    page_paragraph(page, "%s %s",
                   input.is_accepted ? "A whole input with this conflict:"
                                     : "The parser rejects this valid input:",
                   input.tokens.count == 0 ? " (no tokens)" : text_string(&tokens));
}

void explain_conflict(Text *out, ConflictExplainer *explainer, StateId state,
                      const Conflict *conflict)
{
    const ItemGraph *graph = explainer->graph;
    const ConflictPage page = {out, arena_child(explainer->arena), graph->grammar,
                               explainer->style};
    const ConflictSite site = {state, *conflict};
    const Counterexample example = search_within_budget(page.scratch, explainer, site);
    const char *headings[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++)
        headings[side] = side_heading(&page, graph, site, &example, side);

    write_cause(&page, graph->automaton->type, conflict, &example);
    draw_derivations(&page, conflict->token, example.trees, headings);
    write_input(&page, explainer, site, &example);
    write_conflict_advice(&page, graph, site, &example);
    arena_free(page.scratch);
}

static const char *cause_in_brief(LrType type, const Counterexample *example)
{
    static const char *const ambiguities[] = {
        [AMBIGUITY_FOUND] = "ambiguous",
        [AMBIGUITY_EXCLUDED] = "more lookahead is needed",
        [AMBIGUITY_UNKNOWN] = "more lookahead may be needed",
    };
    if (example->cause == CAUSE_GRAMMAR)
        return ambiguities[example->ambiguity];
    if (example->cause == CAUSE_MERGING)
        return type == LR_LALR ? "only from LALR merging" : "only from merging";
    if (example->cause == CAUSE_UNKNOWN)
        return "cause unknown";
    if (example->cause == CAUSE_NO_CONTEXT && type <= LR_SLR)
        return type == LR_SLR ? "only from SLR's FOLLOW sets" : "only from LR(0)";
    return "no input meets it";
}

void sketch_conflict(Text *out, ConflictExplainer *explainer, StateId state,
                     const Conflict *conflict, const char *title)
{
    const ItemGraph *graph = explainer->graph;
    const ConflictPage page = {out, arena_child(explainer->arena), graph->grammar,
                               explainer->style};
    const Counterexample example =
        search_within_budget(page.scratch, explainer, (ConflictSite){state, *conflict});
    const char *headings[SIDE_COUNT] = {conflict->winner == NO_RULE ? "shift" : "reduce", "reduce"};
    for (Side side = 0; side < SIDE_COUNT; side++)
        if (example.is_out_of_place[side])
            headings[side] = "elsewhere";
    page_paragraph(&page, "%s (%s):", title, cause_in_brief(graph->automaton->type, &example));
    sketch_derivations(&page, conflict->token, example.trees, headings);
    arena_free(page.scratch);
}
