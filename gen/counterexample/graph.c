#include "counterexample/graph.h"

typedef struct {
    Arena *arena;
    IntVector *predecessors;
    int *distance;
    IntVector queue;
} StateWalk;

static void walk_transition(StateWalk *walk, StateId from, StateId to)
{
    PUSH(walk->arena, &walk->predecessors[to], from);
    if (walk->distance[to] >= 0)
        return;
    walk->distance[to] = walk->distance[from] + 1;
    PUSH(walk->arena, &walk->queue, to);
}

const ItemGraph *item_graph_new(Arena *arena, const Automaton *automaton)
{
    StateWalk walk = {
        .arena = arena,
        .predecessors = NEW_ARRAY(arena, IntVector, automaton->state_count),
        .distance = arena_ints(arena, automaton->state_count, -1),
    };
    walk.distance[0] = 0;
    PUSH(arena, &walk.queue, 0);
    for (int next = 0; next < walk.queue.count; next++) {
        const StateId from = walk.queue.items[next];
        const State *state = &automaton->states[from];
        for (int i = 0; i < state->goto_count; i++)
            walk_transition(&walk, from, state->gotos[i].target);
        for (int i = 0; i < state->action_count; i++)
            if (state->actions[i].kind == ACTION_SHIFT &&
                !acts_as_fallback(automaton, from, state->actions[i].token))
                walk_transition(&walk, from, state->actions[i].target);
    }
    ItemGraph *graph = NEW(arena, ItemGraph);
    *graph = (ItemGraph){automaton, automaton->grammar, grammar_sets(arena, automaton->grammar),
                         walk.predecessors, walk.distance};
    return graph;
}

StateId item_graph_move(const ItemGraph *graph, StateId state, SymbolId symbol)
{
    if (!is_token(graph->grammar, symbol))
        return automaton_goto(graph->automaton, state, symbol);
    const State *from = &graph->automaton->states[state];
    const int index = find_transition(from->shifts, from->shift_count, symbol);
    return index < 0 ? NO_STATE : from->shifts[index].target;
}

ItemUsers item_graph_users(const ItemGraph *graph, StateId state, SymbolId symbol)
{
    const StateId target = item_graph_move(graph, state, symbol);
    if (target == NO_STATE)
        return (ItemUsers){0};
    const State *after = &graph->automaton->states[target];
    return (ItemUsers){after->kernel, after->kernel_lookaheads, after->kernel_count};
}

Start symbols_start(const ItemGraph *graph, const SymbolId *symbols, int count, SymbolId token)
{
    for (int i = 0; i < count; i++) {
        if (bitset_has(first_set(&graph->sets, symbols[i]), token))
            return STARTS_WITH_TOKEN;
        if (!graph->grammar->symbols[symbols[i]].nullable)
            return STARTS_NEVER;
    }
    return STARTS_IF_FOLLOWED;
}

SymbolRun item_rest(const Grammar *grammar, ItemId item)
{
    const Rule *rule = &grammar->rules[grammar->items[item].rule];
    const int dot = item - rule->first_item;
    return dot == rule->length ? (SymbolRun){0} : (SymbolRun){rule->rhs + dot, rule->length - dot};
}

ItemId conflict_item(const ItemGraph *graph, ConflictSite site, Side side)
{
    const RuleId rule = side == SIDE_LOSER ? site.conflict.rule : site.conflict.winner;
    if (rule != NO_RULE)
        return reduction_item(graph->grammar, rule);
    const State *state = &graph->automaton->states[site.state];
    const Transition shift =
        state->shifts[find_transition(state->shifts, state->shift_count, site.conflict.token)];
    return graph->automaton->states[shift.target].kernel[0] - 1;
}
