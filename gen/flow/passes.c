#include "flow/passes.h"

static const int *each_state_its_class(Arena *arena, int state_count)
{
    int *classes = NEW_ARRAY(arena, int, state_count);
    for (StateId state = 0; state < state_count; state++)
        classes[state] = state;
    return classes;
}

const Graph *flow_build(Arena *arena, const Automaton *automaton, const FlowNeeds *needs,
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
