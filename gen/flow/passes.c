#include "flow/passes.h"

#include "flow/functions.h"

#include <limits.h>

enum { BASE_WEIGHT = 1800, WEIGHT_FOR_AN_ACTION = 25 };

static const int *each_state_its_class(Arena *arena, int state_count)
{
    int *classes = NEW_ARRAY(arena, int, state_count);
    for (StateId state = 0; state < state_count; state++)
        classes[state] = state;
    return classes;
}

/* The passes that come before a profile is taken. */
static Graph *run_passes(Arena *arena, const Automaton *automaton, const FlowNeeds *needs,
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
    if (flow_pass_is_on(options, PASS_STATE_CLASSES) && !needs->bare_slots)
        flow_classify_states(graph);
    return graph;
}

static void order_by_profile(Graph *graph, const FlowOptions *options)
{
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
    Graph *graph = run_passes(arena, automaton, needs, options);
    const bool by_default = !options->plain && options->disabled == 0 && !needs->pauses;
    if (by_default && graph_weight(graph) > affordable_weight(automaton->grammar)) {
        const FlowOptions lean = {.disabled = 1U << PASS_UNIT_CHAINS};
        Graph *other = run_passes(arena, automaton, needs, &lean);
        if (graph_weight(other) <= LARGEST_SINGLE_FUNCTION)
            graph = other;
    }
    order_by_profile(graph, options);
    return graph;
}
