/* Lowers the states that can be reached, on demand. Switches and gotos wait in a queue, which keeps
 * the recursion shallow. */
#include "flow/lowering.h"
#include "flow/passes.h"

static void lower_pending(Lowering *lowering)
{
    for (int i = 0; i < lowering->pending.count; i++) {
        const Pending pending = lowering->pending.items[i];
        NodeId node = pending.state == NO_STATE ? lower_goto(lowering, pending.nonterminal)
                                                : lower_switch(lowering, pending.state);
        /* Unit rules can form a cycle, and no cycle may consist of jumps alone. */
        NodeId end = node;
        while (end != pending.jump && end != NO_NODE &&
               lowering->graph->nodes.items[end].kind == NODE_JUMP)
            end = lowering->graph->nodes.items[end].next;
        if (end == pending.jump)
            node = graph_step(lowering->graph, NODE_SKIP, 0, node);
        lowering->graph->nodes.items[pending.jump].next = node;
    }
    lowering->pending.count = 0;
}

static void add_entry(Lowering *lowering, StateId state, NodeId node)
{
    PUSH(lowering->graph->arena, &lowering->graph->entries, (Entry){state, node});
}

static void enter_where_parsing_resumes(Lowering *lowering)
{
    for (StateId id = 0; id < lowering->automaton->state_count; id++) {
        const State *state = &lowering->automaton->states[id];
        const bool stays_on_stack =
            state->action_count > 0 || state->goto_count > 0 || state->default_rule == NO_RULE;
        if (id == 0 || state->symbol == SYMBOL_ERROR ||
            (lowering->graph->needs.resume_anywhere && stays_on_stack))
            add_entry(lowering, id, lower_state(lowering, id));
    }
}

/* An action that never runs may hold a label, or the only call of a static function. */
static void keep_dead_actions(Lowering *lowering)
{
    Graph *graph = lowering->graph;
    const Grammar *grammar = lowering->automaton->grammar;
    graph_tidy(graph);
    bool *alive = NEW_ARRAY(lowering->arena, bool, grammar->rule_count);
    for (NodeId id = 0; id < graph->nodes.count; id++) {
        const Node *node = &graph->nodes.items[id];
        if (node->kind == NODE_REDUCE)
            alive[node->operand] = true;
    }
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        if (alive[id] || grammar->rules[id].action == NULL)
            continue;
        const NodeId next = graph_step(graph, NODE_ERROR, ERROR_BLIND, NO_NODE);
        add_entry(lowering, NO_STATE, graph_step(graph, NODE_REDUCE, id, next));
    }
}

static const IntVector *find_sources(Arena *arena, const Automaton *automaton)
{
    IntVector *sources = NEW_ARRAY(arena, IntVector, automaton->grammar->symbol_count);
    for (StateId id = 0; id < automaton->state_count; id++)
        for (int i = 0; i < automaton->states[id].goto_count; i++)
            PUSH(arena, &sources[automaton->states[id].gotos[i].symbol], id);
    return sources;
}

void flow_lower(Graph *graph, const FlowOptions *options)
{
    const Automaton *automaton = graph->automaton;
    const Grammar *grammar = automaton->grammar;
    Arena *arena = arena_child(graph->arena);
    const IntVector *sources = find_sources(arena, automaton);
    bool *tested = NEW_ARRAY(arena, bool, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        tested[id] = sources[id].count > 1 || !flow_pass_is_on(options, PASS_STATIC_GOTOS);
    Lowering lowering = {
        .graph = graph,
        .arena = arena,
        .options = options,
        .automaton = automaton,
        .sources = sources,
        .stores = stores_choose(arena, graph, tested, options),
        .entry_to = arena_ints(arena, automaton->state_count, NO_NODE),
        .shift_into = arena_ints(arena, automaton->state_count, NO_NODE),
        .reduction = arena_ints(arena, grammar->rule_count, NO_NODE),
        .goto_on = arena_ints(arena, grammar->symbol_count, NO_NODE),
    };
    graph->unguarded_run = lowering.stores.unguarded_run;
    enter_where_parsing_resumes(&lowering);
    lower_pending(&lowering);
    keep_dead_actions(&lowering);
    arena_free(arena);
}
