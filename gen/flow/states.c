/* The nodes of a state: its read, its switch, and the shifts and reductions that this leads to.
 * Equal nodes are one, so states that behave alike share their code. */
#include "flow/lowering.h"

static NodeId labelled(Lowering *lowering, NodeId id, StateId state)
{
    Node *node = &lowering->graph->nodes.items[id];
    if (node->state == NO_STATE && node->kind != NODE_JUMP)
        node->state = state;
    return id;
}

static NodeId postpone(Lowering *lowering, StateId state, SymbolId nonterminal)
{
    const NodeId jump = graph_add_unique(lowering->graph, (Node){NODE_JUMP, .next = NO_NODE});
    PUSH(lowering->arena, &lowering->pending, (Pending){jump, state, nonterminal});
    return jump;
}

static NodeId store_node(Lowering *lowering, StateId state, NodeId next)
{
    if (state == NO_STATE)
        return next;
    const bool ends = lowering->graph->nodes.items[next].kind == NODE_ERROR;
    if (lowering->stores.guards != NULL && lowering->stores.guards[state] && !ends)
        next = graph_step(lowering->graph, NODE_GUARD, 0, next);
    return graph_step(lowering->graph, NODE_STORE, state, next);
}

bool lower_skips_rule(const Lowering *lowering, RuleId id)
{
    const Rule *rule = &lowering->automaton->grammar->rules[id];
    const FlowNeeds *needs = &lowering->graph->needs;
    if (needs->tree != NULL && !rule_leaves_tree_alone(needs->tree, id))
        return false;
    if (needs->tends_value != NULL && needs->tends_value[id])
        return false;
    return rule->length == 1 && rule->action == NULL && !needs->every_step &&
           flow_pass_is_on(lowering->options, PASS_UNIT_CHAINS);
}

NodeId lower_skip(Lowering *lowering, int count, NodeId next)
{
    const bool shows = count > 0 && lowering->automaton->grammar->settings.lines;
    return shows ? graph_step(lowering->graph, NODE_SKIP, count, next) : next;
}

static NodeId check_after_push(Lowering *lowering, SymbolId symbol, NodeId next)
{
    return graph_step(lowering->graph, NODE_CHECK, lowering->stores.when_exhausted[symbol], next);
}

static NodeId reduce_node(Lowering *lowering, RuleId id)
{
    if (lowering->reduction[id] != NO_NODE)
        return lowering->reduction[id];
    const Rule *rule = &lowering->automaton->grammar->rules[id];
    if (lowering->goto_on[rule->lhs] == NO_NODE)
        lowering->goto_on[rule->lhs] = postpone(lowering, NO_STATE, rule->lhs);
    NodeId next = lowering->goto_on[rule->lhs];
    if (rule->length == 0)
        next = check_after_push(lowering, rule->lhs, next);
    lowering->reduction[id] = lower_skips_rule(lowering, id)
                                  ? lower_skip(lowering, 1, next)
                                  : graph_step(lowering->graph, NODE_REDUCE, id, next);
    return lowering->reduction[id];
}

static NodeId shift_node(Lowering *lowering, StateId state)
{
    if (lowering->shift_into[state] == NO_NODE) {
        const SymbolId token = lowering->automaton->states[state].symbol;
        const NodeId checked = check_after_push(lowering, token, lower_state(lowering, state));
        const TreePlan *tree = lowering->graph->needs.tree;
        const int *operands = tree != NULL ? tree->leaves : lowering->graph->needs.owners;
        const int operand = operands != NULL ? operands[token] : 0;
        lowering->shift_into[state] =
            labelled(lowering, graph_step(lowering->graph, NODE_SHIFT, operand, checked), state);
    }
    return lowering->shift_into[state];
}

/* What a state does once it has looked at the token. */
static NodeId action_node(Lowering *lowering, ActionKind kind, int target)
{
    if (kind == ACTION_ERROR)
        return graph_step(lowering->graph, NODE_ERROR, ERROR_AT_TOKEN, NO_NODE);
    if (kind == ACTION_SHIFT)
        return shift_node(lowering, target);
    const NodeId next = reduce_node(lowering, target);
    return lowering->graph->needs.lac ? graph_step(lowering->graph, NODE_VERIFY, 0, next) : next;
}

static NodeId act_without_token(Lowering *lowering, StateId id)
{
    const Automaton *automaton = lowering->automaton;
    const FlowNeeds *needs = &lowering->graph->needs;
    const RuleId rule = automaton->states[id].default_rule;
    const StateId failing = lowering->stores.when_failing[id];
    if (id == automaton->final_state)
        return store_node(lowering, failing, graph_step(lowering->graph, NODE_ACCEPT, 0, NO_NODE));
    if (rule == NO_RULE)
        return store_node(lowering, needs->error_state ? id : failing,
                          graph_step(lowering->graph, NODE_ERROR, ERROR_BLIND, NO_NODE));
    StateId stored = NO_STATE;
    if (needs->every_step || !flow_pass_is_on(lowering->options, PASS_STATE_STORES))
        stored = id;
    else if (automaton->grammar->rules[rule].length == 0)
        stored = lowering->stores.when_covered[id];
    return store_node(lowering, stored, reduce_node(lowering, rule));
}

/* Whether the state fails alike on `error`, on the end of input and on any unknown code. It then
 * needs no screen, as recovery sorts those out. */
static bool rejects_odd_codes(const Lowering *lowering, const State *state)
{
    for (int i = 0; i < state->action_count && state->actions[i].token <= SYMBOL_UNDEFINED; i++)
        if (state->actions[i].token != SYMBOL_ERROR)
            return false;
    return state->default_rule == NO_RULE && !lowering->graph->needs.every_read &&
           flow_pass_is_on(lowering->options, PASS_KNOWN_LOOKAHEAD);
}

static NodeId act_on_token(Lowering *lowering, StateId id)
{
    Graph *graph = lowering->graph;
    NodeId next = postpone(lowering, id, NO_SYMBOL);
    if (!rejects_odd_codes(lowering, &lowering->automaton->states[id]))
        next = graph_step(graph, NODE_SCREEN, 0, next);
    next = labelled(lowering, graph_step(graph, NODE_READ, READ_IF_NEEDED, next), id);
    return store_node(lowering, graph->needs.error_state ? id : lowering->stores.when_covered[id],
                      next);
}

NodeId lower_state(Lowering *lowering, StateId id)
{
    if (lowering->entry_to[id] == NO_NODE) {
        const bool reads = lowering->automaton->states[id].action_count > 0;
        const NodeId entry = reads ? act_on_token(lowering, id) : act_without_token(lowering, id);
        lowering->entry_to[id] = entry;
    }
    return lowering->entry_to[id];
}

/* Every number that is no token stands for YYUNDEF, so what that token does must be the default. */
static void default_to_undefined(Arena *arena, const Grammar *grammar, Node *node)
{
    NodeId undefined = node->next;
    for (int i = 0; i < node->case_count && node->cases[i].key <= SYMBOL_UNDEFINED; i++)
        if (node->cases[i].key == SYMBOL_UNDEFINED)
            undefined = node->cases[i].target;
    if (undefined == node->next)
        return;
    Case *all = NEW_ARRAY(arena, Case, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        all[token] = (Case){token, node->next};
    for (int i = 0; i < node->case_count; i++)
        all[node->cases[i].key] = node->cases[i];
    node->cases = all;
    node->case_count = grammar->token_count;
    node->next = undefined;
}

/* The token `error` is not listed: from the lexer, it starts recovery at once. */
NodeId lower_switch(Lowering *lowering, StateId id)
{
    const State *state = &lowering->automaton->states[id];
    Arena *scratch = arena_child(lowering->arena);
    Case *cases = NEW_ARRAY(scratch, Case, state->action_count);
    Node node = {.kind = NODE_TOKEN_SWITCH, .cases = cases, .state = id, .symbol = NO_SYMBOL};
    for (const Action *action = state->actions; action < state->actions + state->action_count;
         action++)
        if (action->token != SYMBOL_ERROR)
            cases[node.case_count++] =
                (Case){action->token, action_node(lowering, action->kind, action->target)};
    node.next = action_node(lowering, state->default_rule == NO_RULE ? ACTION_ERROR : ACTION_REDUCE,
                            state->default_rule);
    default_to_undefined(scratch, lowering->automaton->grammar, &node);
    const NodeId result = graph_switch(lowering->graph, node);
    arena_free(scratch);
    return result;
}
