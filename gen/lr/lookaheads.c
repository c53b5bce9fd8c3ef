/* DeRemer and Pennello's lookaheads, with two changes that keep the relations as small as the
 * machine. "Reads" depends only on a goto's target, so it is solved between states. "Includes" and
 * "lookback" go through the kernel items one symbol at a time, instead of walking whole rules. */
#include "lr/lookaheads.h"

static bool is_closure_item(const Grammar *grammar, ItemId item)
{
    const RuleId rule = grammar->items[item].rule;
    return rule != 0 && grammar->rules[rule].first_item == item;
}

int item_slot(const Grammar *grammar, const MachineState *state, ItemId item)
{
    if (is_closure_item(grammar, item))
        return state->kernel_count + machine_goto_index(state, item_lhs(grammar, item));
    int low = 0;
    for (int high = state->kernel_count - 1; low < high;) {
        const int middle = (low + high) / 2;
        if (state->kernel[middle] < item)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const BitWord *reduction_lookahead(const Lookaheads *lookaheads, StateId state, RuleId rule)
{
    const Machine *machine = lookaheads->machine;
    const ItemId item = reduction_item(machine->grammar, rule);
    return slot_lookahead(lookaheads, state,
                          item_slot(machine->grammar, &machine->states[state], item));
}

static const bool *find_nullable_rests(Arena *arena, const Grammar *grammar)
{
    bool *nullable = NEW_ARRAY(arena, bool, grammar->item_count);
    for (ItemId item = grammar->item_count - 1; item >= 0; item--) {
        const SymbolId next = grammar->items[item].next;
        nullable[item] =
            next == NO_SYMBOL || (grammar->symbols[next].nullable && nullable[item + 1]);
    }
    return nullable;
}

static SetArray solve_reads(Arena *arena, const Machine *machine)
{
    const Grammar *grammar = machine->grammar;
    const SetArray reads = set_array_new(arena, machine->state_count, grammar->token_words);
    Digraph graph = digraph_new(arena_child(arena), machine->state_count);
    for (StateId id = 0; id < machine->state_count; id++) {
        const MachineState *state = &machine->states[id];
        for (int i = 0; i < state->shift_count; i++)
            bitset_add(set_at(reads, id), state->transitions[i].symbol);
        for (int i = state->shift_count; i < state->transition_count; i++)
            if (grammar->symbols[state->transitions[i].symbol].nullable)
                digraph_add(&graph, id, state->transitions[i].target);
    }
    digraph_solve(&graph, reads);
    arena_free(graph.arena);
    return reads;
}

typedef struct {
    const Lookaheads *lookaheads;
    Digraph graph;
    /* By state: A if its one item is "A: token .", else NO_SYMBOL. Nothing depends on such a state,
     * and in a grammar rich in keywords most transitions go to one, so they get no edges. */
    const SymbolId *keyword_class;
    /* The sets of the state being linked. */
    int *node_of_item;
    int *node_of_goto;
} FollowEquations;

static void link_transition(FollowEquations *equations, Transition move)
{
    const Lookaheads *lookaheads = equations->lookaheads;
    const Grammar *grammar = lookaheads->machine->grammar;
    const MachineState *target = &lookaheads->machine->states[move.target];
    for (int k = 0; k < target->kernel_count; k++) {
        const ItemId before = target->kernel[k] - 1;
        const int source = is_closure_item(grammar, before)
                               ? equations->node_of_goto[item_lhs(grammar, before)]
                               : equations->node_of_item[before];
        digraph_add(&equations->graph, lookaheads->first_slot[move.target] + k, source);
        if (!is_token(grammar, move.symbol) && lookaheads->rest_is_nullable[before + 1])
            digraph_add(&equations->graph, equations->node_of_goto[move.symbol], source);
    }
}

static void link_state(FollowEquations *equations, StateId id)
{
    const Lookaheads *lookaheads = equations->lookaheads;
    const MachineState *state = &lookaheads->machine->states[id];
    int node = lookaheads->first_slot[id];
    for (int k = 0; k < state->kernel_count; k++)
        equations->node_of_item[state->kernel[k]] = node++;
    for (int i = state->shift_count; i < state->transition_count; i++) {
        const Transition move = state->transitions[i];
        set_assign(set_at(lookaheads->sets, node), set_at(lookaheads->reads, move.target),
                   lookaheads->sets.words);
        equations->node_of_goto[move.symbol] = node++;
    }
    for (int i = 0; i < state->transition_count; i++)
        if (equations->keyword_class[state->transitions[i].target] == NO_SYMBOL)
            link_transition(equations, state->transitions[i]);
}

static const SymbolId *find_keyword_classes(Arena *arena, const Machine *machine)
{
    const Grammar *grammar = machine->grammar;
    SymbolId *classes = arena_ints(arena, machine->state_count, NO_SYMBOL);
    for (StateId id = 1; id < machine->state_count; id++) {
        const MachineState *state = &machine->states[id];
        const Rule *rule = &grammar->rules[grammar->items[state->kernel[0]].rule];
        if (state->kernel_count == 1 && rule->length == 1 && is_token(grammar, state->symbol))
            classes[id] = rule->lhs;
    }
    return classes;
}

static void pass_to_keywords(FollowEquations *equations, StateId id)
{
    const Lookaheads *lookaheads = equations->lookaheads;
    const MachineState *state = &lookaheads->machine->states[id];
    for (int g = 0; g < machine_goto_count(state); g++)
        equations->node_of_goto[machine_gotos(state)[g].symbol] =
            lookaheads->first_slot[id] + state->kernel_count + g;
    for (int i = 0; i < state->shift_count; i++) {
        const StateId target = state->transitions[i].target;
        const SymbolId owner = equations->keyword_class[target];
        if (owner != NO_SYMBOL)
            set_include(slot_lookahead(lookaheads, target, 0),
                        set_at(lookaheads->sets, equations->node_of_goto[owner]),
                        lookaheads->sets.words);
    }
}

static void solve_follows(Arena *scratch, const Lookaheads *lookaheads)
{
    const Machine *machine = lookaheads->machine;
    FollowEquations equations = {
        .lookaheads = lookaheads,
        .graph = digraph_new(scratch, lookaheads->first_slot[machine->state_count]),
        .keyword_class = find_keyword_classes(scratch, machine),
        .node_of_item = NEW_ARRAY(scratch, int, machine->grammar->item_count),
        .node_of_goto = NEW_ARRAY(scratch, int, machine->grammar->symbol_count),
    };
    for (StateId id = 0; id < machine->state_count; id++)
        link_state(&equations, id);
    digraph_solve(&equations.graph, lookaheads->sets);
    for (StateId id = 0; id < machine->state_count; id++)
        pass_to_keywords(&equations, id);
}

/* The nonterminal that a slot's tokens follow, counted from $accept. */
static int slot_owner(const Grammar *grammar, const MachineState *state, int slot)
{
    const SymbolId symbol = slot < state->kernel_count
                                ? item_lhs(grammar, state->kernel[slot])
                                : machine_gotos(state)[slot - state->kernel_count].symbol;
    return symbol - grammar->token_count;
}

/* Adds to every slot the set of its nonterminal or, if `gather`, the other way round. */
static void exchange_with_owners(const Lookaheads *lookaheads, SetArray by_owner, bool gather)
{
    const Machine *machine = lookaheads->machine;
    for (StateId id = 0; id < machine->state_count; id++) {
        const MachineState *state = &machine->states[id];
        for (int slot = 0; slot < state->kernel_count + machine_goto_count(state); slot++) {
            BitWord *own = slot_lookahead(lookaheads, id, slot);
            BitWord *shared = set_at(by_owner, slot_owner(machine->grammar, state, slot));
            bitset_union(gather ? shared : own, gather ? own : shared, by_owner.words);
        }
    }
}

static void widen_lookaheads(Arena *scratch, const Lookaheads *lookaheads, LrType type)
{
    const Grammar *grammar = lookaheads->machine->grammar;
    const int count = grammar->symbol_count - grammar->token_count;
    const SetArray by_owner = set_array_new(scratch, count, grammar->token_words);
    if (type == LR_SLR) {
        exchange_with_owners(lookaheads, by_owner, true);
    } else {
        BitWord *used = bitset_new(scratch, grammar->token_words);
        for (StateId id = 0; id < lookaheads->machine->state_count; id++)
            bitset_union(used, set_at(lookaheads->reads, id), grammar->token_words);
        for (int owner = 1; owner < count; owner++)
            set_assign(set_at(by_owner, owner), used, grammar->token_words);
    }
    exchange_with_owners(lookaheads, by_owner, false);
}

const Lookaheads *lookaheads_compute(Arena *arena, const Machine *machine, LrType type)
{
    int *first_slot = NEW_ARRAY(arena, int, machine->state_count + 1);
    for (StateId id = 0; id < machine->state_count; id++) {
        const MachineState *state = &machine->states[id];
        first_slot[id + 1] = first_slot[id] + state->kernel_count + machine_goto_count(state);
    }
    Lookaheads *lookaheads = NEW(arena, Lookaheads);
    lookaheads->machine = machine;
    lookaheads->first_slot = first_slot;
    lookaheads->sets =
        set_array_new(arena, first_slot[machine->state_count], machine->grammar->token_words);
    lookaheads->reads = solve_reads(arena, machine);
    lookaheads->rest_is_nullable = find_nullable_rests(arena, machine->grammar);

    Arena *scratch = arena_child(arena);
    solve_follows(scratch, lookaheads);
    if (type == LR_SLR || type == LR_LR0)
        widen_lookaheads(scratch, lookaheads, type);
    arena_free(scratch);
    return lookaheads;
}
