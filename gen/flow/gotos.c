/* What follows a reduction depends on the state underneath. */
#include "flow/lowering.h"

/* Past this bound unit rules are reduced one by one, which also ends cycles of them. */
enum { LONGEST_CHAIN = 48 };

/* The unit-chains pass: a state that only reduces by "A: B", with no action, is passed by. */
static NodeId follow_goto(Lowering *lowering, StateId from, SymbolId nonterminal)
{
    const Automaton *automaton = lowering->automaton;
    StateId target = automaton_goto(automaton, from, nonterminal);
    int skipped = 0;
    for (; skipped < LONGEST_CHAIN; skipped++) {
        const State *state = &automaton->states[target];
        if (state->action_count > 0 || state->default_rule == NO_RULE ||
            !lower_skips_rule(lowering, state->default_rule))
            break;
        target =
            automaton_goto(automaton, from, automaton->grammar->rules[state->default_rule].lhs);
    }
    return lower_skip(lowering, skipped, lower_state(lowering, target));
}

NodeId lower_goto(Lowering *lowering, SymbolId nonterminal)
{
    const IntVector sources = lowering->sources[nonterminal];
    if (sources.count == 0)
        return graph_step(lowering->graph, NODE_ERROR, ERROR_BLIND, NO_NODE);
    Arena *scratch = arena_child(lowering->arena);
    Case *cases = NEW_ARRAY(scratch, Case, sources.count);
    for (int i = 0; i < sources.count; i++)
        cases[i] = (Case){sources.items[i], follow_goto(lowering, sources.items[i], nonterminal)};
    const Node node = {.kind = NODE_STATE_SWITCH,
                       .next = commonest_target(scratch, cases, sources.count),
                       .cases = cases,
                       .case_count = sources.count,
                       .state = NO_STATE,
                       .symbol = nonterminal};
    const NodeId id = flow_pass_is_on(lowering->options, PASS_STATIC_GOTOS)
                          ? graph_switch(lowering->graph, node)
                          : graph_add(lowering->graph, node);
    arena_free(scratch);
    return id;
}
