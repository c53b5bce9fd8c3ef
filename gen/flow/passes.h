/* Automaton -> optimised flow graph. */
#ifndef PICI_FLOW_PASSES_H
#define PICI_FLOW_PASSES_H

#include "flow/options.h"
#include "flow/profile.h"

/* A tidied graph that behaves as the automaton does. */
const Graph *flow_build(Arena *arena, const Automaton *automaton, const FlowNeeds *needs,
                        const FlowOptions *options);

/* The steps of flow_build. Each pass takes a tidied graph, and leaves it to be tidied again. */
void flow_lower(Graph *graph, const FlowOptions *options);
void flow_share_rows(Graph *graph);
void flow_track_lookahead(Graph *graph);
void flow_classify_states(Graph *graph);
void flow_test_short_switches(Graph *graph, const Profile *profile);

#endif
