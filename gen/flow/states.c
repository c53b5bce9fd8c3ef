/* The nodes of a state: its read, its switch, and the shifts and reductions that this leads to.
 * Equal nodes are one, so states that behave alike share their code. */
#include "flow/lowering.h"

#include <assert.h>

enum { FEWEST_STORES_HOISTED = 12 };

static NodeId labelled(Lowering *lowering, NodeId id, StateId state)
{
    Node *node = &lowering->graph->nodes.items[id];
    if (node->state == NO_STATE && node->kind != NODE_JUMP)
        node->state = state;
    return id;
}

static NodeId postpone(Lowering *lowering, RowId row, SymbolId nonterminal)
{
    const NodeId jump = graph_add_unique(lowering->graph, (Node){NODE_JUMP, .next = NO_NODE});
    PUSH(lowering->arena, &lowering->pending, (Pending){jump, row, nonterminal});
    return jump;
}

static NodeId goto_node(Lowering *lowering, SymbolId nonterminal)
{
    if (lowering->goto_on[nonterminal] == NO_NODE)
        lowering->goto_on[nonterminal] = postpone(lowering, NO_ROW, nonterminal);
    return lowering->goto_on[nonterminal];
}

static NodeId row_node(Lowering *lowering, RowId row)
{
    assert(row >= 0);
    while (lowering->switch_of_row.count <= row)
        PUSH(lowering->arena, &lowering->switch_of_row, NO_NODE);
    if (lowering->switch_of_row.items[row] == NO_NODE)
        lowering->switch_of_row.items[row] = postpone(lowering, row, NO_SYMBOL);
    return lowering->switch_of_row.items[row];
}

NodeId lower_store(Lowering *lowering, StateId state, NodeId next)
{
    if (state == NO_STATE)
        return next;
    const bool ends = lowering->graph->nodes.items[next].kind == NODE_ERROR;
    if (lowering->stores.guards != NULL && lowering->stores.guards[state] && !ends)
        next = graph_step(lowering->graph, NODE_GUARD, 0, next);
    return graph_step(lowering->graph, NODE_STORE, state, next);
}

NodeId lower_skip(Lowering *lowering, int count, NodeId next)
{
    const bool shows = count > 0 && lowering->automaton->grammar->settings.locations;
    return shows ? graph_step(lowering->graph, NODE_SKIP, count, next) : next;
}

static NodeId check_after_push(Lowering *lowering, SymbolId symbol, NodeId next)
{
    return graph_step(lowering->graph, NODE_CHECK, lowering->stores.when_exhausted[symbol], next);
}

static NodeId after_action(Lowering *lowering, const Rule *rule)
{
    const NodeId next = goto_node(lowering, rule->lhs);
    return rule->length == 0 ? check_after_push(lowering, rule->lhs, next) : next;
}

static NodeId reduce_node(Lowering *lowering, RuleId id)
{
    if (lowering->reduction[id] != NO_NODE)
        return lowering->reduction[id];
    const Rule *rule = &lowering->automaton->grammar->rules[id];
    const NodeId next = after_action(lowering, rule);
    if (rule_is_bare_unit(rule) && lowering->skips_unit_rules)
        lowering->reduction[id] = lower_skip(lowering, 1, next);
    else
        lowering->reduction[id] = graph_step(lowering->graph, NODE_REDUCE, id, next);
    return lowering->reduction[id];
}

NodeId lower_state(Lowering *lowering, StateId state)
{
    const bool reads = lowering->automaton->states[state].action_count > 0;
    return lower_arrival(
        lowering, (Arrival){0, state, reads ? rows_of_state(lowering->rows, state) : NO_ROW});
}

static NodeId shift_node(Lowering *lowering, StateId state)
{
    if (lowering->shift_into[state] == NO_NODE) {
        const SymbolId token = lowering->automaton->states[state].symbol;
        const NodeId checked = check_after_push(lowering, token, lower_state(lowering, state));
        lowering->shift_into[state] =
            labelled(lowering, graph_step(lowering->graph, NODE_SHIFT, 0, checked), state);
    }
    return lowering->shift_into[state];
}

static NodeId action_node(Lowering *lowering, Action action, bool looked)
{
    if (action.kind == ACTION_ERROR)
        return graph_step(lowering->graph, NODE_ERROR, looked ? ERROR_AT_TOKEN : ERROR_BLIND,
                          NO_NODE);
    return action.kind == ACTION_SHIFT ? shift_node(lowering, action.target)
                                       : reduce_node(lowering, action.target);
}

/* What the top slot has to hold when the outcome's action is taken. */
static StateId state_to_hold(const Lowering *lowering, Outcome outcome)
{
    const Action action = outcome.action;
    if (action.kind == ACTION_ERROR)
        return lowering->graph->needs.error_state && action.token != SYMBOL_ERROR
                   ? outcome.state
                   : lowering->stores.when_failing[outcome.state];
    if (action.kind == ACTION_REDUCE &&
        lowering->automaton->grammar->rules[action.target].length > 0)
        return NO_STATE;
    return lowering->stores.when_covered[outcome.state];
}

/* Where only recovery will look at the slot, any state that recovers alike will do. */
static bool stands_for(const Lowering *lowering, StateId stored, StateId wanted)
{
    if (stored == wanted || stored == NO_STATE || wanted == NO_STATE)
        return stored == wanted;
    return lowering->stores.when_failing[stored] == wanted && lowering->stores.is_plain[wanted];
}

NodeId lower_outcome(Lowering *lowering, Outcome outcome, StateId stored)
{
    const bool looked = lowering->automaton->states[outcome.state].action_count > 0;
    NodeId next = action_node(lowering, outcome.action, looked);
    if (lowering->graph->needs.lac && outcome.action.kind == ACTION_REDUCE && looked)
        next = graph_step(lowering->graph, NODE_VERIFY, 0, next);
    const StateId wanted = state_to_hold(lowering, outcome);
    const bool held = stored == outcome.state || stands_for(lowering, stored, wanted);
    return lower_skip(lowering, outcome.skipped, held ? next : lower_store(lowering, wanted, next));
}

static StateId stored_on_entry(const Lowering *lowering, StateId state)
{
    return lowering->graph->needs.error_state ? state : lowering->stores.when_covered[state];
}

static NodeId act_without_token(Lowering *lowering, StateId state)
{
    if (state == lowering->automaton->final_state)
        return lower_store(lowering, lowering->stores.when_failing[state],
                           graph_step(lowering->graph, NODE_ACCEPT, 0, NO_NODE));
    const RuleId rule = lowering->automaton->states[state].default_rule;
    const Action action = {NO_SYMBOL, rule == NO_RULE ? ACTION_ERROR : ACTION_REDUCE, rule};
    const bool observed =
        lowering->graph->needs.every_step || !flow_pass_is_on(lowering->options, PASS_STATE_STORES);
    const StateId stored = observed ? state : NO_STATE;
    return lower_store(lowering, stored,
                       lower_outcome(lowering, (Outcome){0, state, action}, stored));
}

/* Whether the row fails alike on `error`, on the end of input and on any unknown code. It then
 * needs no screen, as recovery sorts those out. */
static bool rejects_odd_codes(const Lowering *lowering, RowId id)
{
    const Row row = rows_get(lowering->rows, id);
    return flow_pass_is_on(lowering->options, PASS_KNOWN_LOOKAHEAD) &&
           !lowering->graph->needs.every_read && row.otherwise.action.kind == ACTION_ERROR &&
           row.otherwise.skipped == 0 &&
           (row.count == 0 || row.outcomes[0].action.token > SYMBOL_UNDEFINED);
}

NodeId lower_arrival(Lowering *lowering, Arrival arrival)
{
    if (arrival.row == NO_ROW)
        return lower_skip(lowering, arrival.skipped, act_without_token(lowering, arrival.state));
    NodeId next = row_node(lowering, arrival.row);
    if (!rejects_odd_codes(lowering, arrival.row))
        next = graph_step(lowering->graph, NODE_SCREEN, SCREEN_ALL, next);
    const NodeId read = graph_step(lowering->graph, NODE_READ, READ_IF_NEEDED, next);
    return lower_skip(lowering, arrival.skipped,
                      lower_store(lowering, stored_on_entry(lowering, arrival.state),
                                  labelled(lowering, read, arrival.state)));
}

/* Every number that is no token stands for YYUNDEF, so what that token does must be the default. */
NodeId lower_token_switch(Lowering *lowering, Node node)
{
    NodeId undefined = node.next;
    for (int i = 0; i < node.case_count && node.cases[i].key <= SYMBOL_UNDEFINED; i++)
        if (node.cases[i].key == SYMBOL_UNDEFINED)
            undefined = node.cases[i].target;
    if (undefined != node.next) {
        const int count = lowering->automaton->grammar->token_count;
        Case *all = NEW_ARRAY(lowering->arena, Case, count);
        for (SymbolId token = 0; token < count; token++)
            all[token] = (Case){token, node.next};
        for (int i = 0; i < node.case_count; i++)
            all[node.cases[i].key] = node.cases[i];
        node.cases = all;
        node.case_count = count;
        node.next = undefined;
    }
    return graph_switch(lowering->graph, node);
}

/* A row that sees through unit rules may mostly act for another state. Storing that one first
 * saves a store on each of its edges, and lets the row share that state's switch. */
static StateId stored_before_switch(const Lowering *lowering, Arena *arena, const Row *row)
{
    const StateId stored = stored_on_entry(lowering, row->state);
    Case *wanted = NEW_ARRAY(arena, Case, row->count);
    int count = 0;
    for (int i = 0; row->sees_through && i < row->count; i++) {
        const StateId state = state_to_hold(lowering, row->outcomes[i]);
        if (state != NO_STATE)
            wanted[count++] = (Case){i, state};
    }
    return count >= FEWEST_STORES_HOISTED ? commonest_target(arena, wanted, count) : stored;
}

NodeId lower_row(Lowering *lowering, RowId id)
{
    const Row row = rows_get(lowering->rows, id);
    Arena *scratch = arena_child(lowering->arena);
    const StateId stored = stored_before_switch(lowering, scratch, &row);
    Case *cases = NEW_ARRAY(scratch, Case, row.count);
    for (int i = 0; i < row.count; i++)
        cases[i] =
            (Case){row.outcomes[i].action.token, lower_outcome(lowering, row.outcomes[i], stored)};
    const NodeId otherwise = lower_outcome(lowering, row.otherwise, stored);
    const NodeId node = lower_token_switch(lowering, (Node){NODE_TOKEN_SWITCH, 0, otherwise, cases,
                                                            row.count, row.state, NO_SYMBOL, 0});
    arena_free(scratch);
    return stored == stored_on_entry(lowering, row.state) ? node
                                                          : lower_store(lowering, stored, node);
}
