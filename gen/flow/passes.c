#include "flow/passes.h"

#include "flow/functions.h"

#include <limits.h>

enum { BASE_WEIGHT = 1800, WEIGHT_FOR_AN_ACTION = 25 };

const char *flow_pass_name(int pass)
{
    static const char *const names[PASS_COUNT] = {
        [PASS_STATIC_GOTOS] = "static-gotos",       [PASS_UNIT_CHAINS] = "unit-chains",
        [PASS_TOKEN_FIRST] = "token-first",         [PASS_STATE_STORES] = "state-stores",
        [PASS_STATE_CLASSES] = "state-classes",     [PASS_ROW_SHARING] = "row-sharing",
        [PASS_KNOWN_LOOKAHEAD] = "known-lookahead", [PASS_STACK_CHECKS] = "stack-checks",
        [PASS_SHORT_SWITCHES] = "short-switches",
    };
    return pass < PASS_COUNT ? names[pass] : NULL;
}

bool flow_pass_is_on(const FlowOptions *options, Pass pass)
{
    return !options->plain && (options->disabled >> pass & 1U) == 0;
}

static const int *each_state_its_class(Arena *arena, int state_count)
{
    int *classes = NEW_ARRAY(arena, int, state_count);
    for (StateId state = 0; state < state_count; state++)
        classes[state] = state;
    return classes;
}

static const Graph *run_passes(Arena *arena, const Automaton *automaton, const FlowNeeds *needs,
                               const FlowOptions *options)
{
    Graph *graph = NEW(arena, Graph);
    *graph = (Graph){.arena = arena,
                     .automaton = automaton,
                     .needs = *needs,
                     .state_class = each_state_its_class(arena, automaton->state_count),
                     .shapes = {.arena = arena}};
    flow_lower(graph, options);
    graph_tidy(graph);
    if (flow_pass_is_on(options, PASS_ROW_SHARING)) {
        flow_share_rows(graph);
        graph_tidy(graph);
    }
    if (flow_pass_is_on(options, PASS_KNOWN_LOOKAHEAD) && !needs->every_read) {
        flow_track_lookahead(graph);
        graph_tidy(graph);
    }
    if (flow_pass_is_on(options, PASS_STATE_CLASSES))
        flow_classify_states(graph);
    const Profile *profile = NULL;
    if (options->profile_output != NULL) {
        flow_instrument(graph);
        graph_tidy(graph);
    } else if (options->profile_text != NULL) {
        profile = flow_read_profile(graph, options->profile_text);
    }
    if (flow_pass_is_on(options, PASS_SHORT_SWITCHES)) {
        flow_test_short_switches(graph, profile);
        graph_tidy(graph);
    }
    return graph;
}

/* The weight that a C compiler gets through in ten times what a table-driven parser costs it. */
static int affordable_weight(const Grammar *grammar)
{
    int weight = BASE_WEIGHT;
    for (RuleId id = 0; id < grammar->rule_count && weight < INT_MAX / 4; id++)
        weight += grammar->rules[id].action != NULL ? WEIGHT_FOR_AN_ACTION : 0;
    return grammar->settings.locations ? 2 * weight : weight;
}

/* Skipping unit rules can multiply the code. In one function it gains only a few percent, as the
 * compiler threads the jumps itself, so it gives way where that makes the parser affordable. */
const Graph *flow_build(Arena *arena, const Automaton *automaton, const FlowNeeds *needs,
                        const FlowOptions *options)
{
    FlowOptions chosen = {options->plain, options->disabled, options->layout, NULL, NULL};
    const Graph *graph = run_passes(arena, automaton, needs, &chosen);
    const bool by_default = !chosen.plain && chosen.disabled == 0 && !needs->pauses;
    if (by_default && graph_weight(graph) > affordable_weight(automaton->grammar)) {
        const FlowOptions lean = {.disabled = 1U << PASS_UNIT_CHAINS};
        const Graph *other = run_passes(arena, automaton, needs, &lean);
        if (graph_weight(other) <= LARGEST_SINGLE_FUNCTION) {
            graph = other;
            chosen.disabled = lean.disabled;
        }
    }
    chosen.profile_output = options->profile_output;
    chosen.profile_text = options->profile_text;
    const bool profiles = chosen.profile_output != NULL || chosen.profile_text != NULL;
    return profiles ? run_passes(arena, automaton, needs, &chosen) : graph;
}
