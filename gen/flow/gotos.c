/* What follows a reduction depends on the state underneath and on the token. A goto either
 * switches on the state and then on the token, or on the token first. Token first, each
 * nonterminal of an expression ladder needs one token switch instead of one for every context,
 * and the state switches that follow are mostly short, or shared by the whole ladder. */
#include "flow/lowering.h"

enum {
    ROWS_A_STATE_WORTH_JOINING = 8,
    COLUMN_WORK_BUDGET = 8000000,
    MOST_COLUMNS_TRIED = 8,
    SHORTEST_SHARED_COLUMN = 6,
    MOST_EXCEPTIONS = 2
};

/* The contexts that read a token next, with their distinct rows. */
typedef struct {
    Arena *arena;
    SymbolId nonterminal;
    int skipped;
    StateId stored;
    IntVector contexts;
    IntVector row_index; /* By context. */
    IntVector rows;
    Interner columns;
    IntVector column_nodes;
} Readers;

static NodeId state_switch(Lowering *lowering, Arena *arena, SymbolId nonterminal,
                           const Case *cases, int count)
{
    Node node = {
        NODE_STATE_SWITCH, 0, commonest_target(arena, cases, count), cases, count, NO_STATE,
        nonterminal,       0};
    if (flow_pass_is_on(lowering->options, PASS_STATIC_GOTOS))
        return graph_switch(lowering->graph, node);
    return graph_add(lowering->graph, node);
}

/* The cases that the switch does not serve. */
static CaseList exceptions_to(Arena *arena, const Node *node, const Case *cases, int count)
{
    CaseList exceptions = {0};
    for (int i = 0, j = 0; i < count; i++) {
        while (j < node->case_count && node->cases[j].key < cases[i].key)
            j++;
        const bool listed = j < node->case_count && node->cases[j].key == cases[i].key;
        if ((listed ? node->cases[j].target : node->next) != cases[i].target)
            PUSH(arena, &exceptions, cases[i]);
    }
    return exceptions;
}

/* A long column falls to one that an earlier nonterminal has for the token, if that nearly serves.
 */
static NodeId shared_column(Lowering *lowering, const Readers *readers, SymbolId token,
                            const Case *cases)
{
    const int count = readers->contexts.count;
    IntVector *earlier = &lowering->long_columns[token == NO_SYMBOL ? SYMBOL_UNDEFINED : token];
    const bool is_long = flow_pass_is_on(lowering->options, PASS_ROW_SHARING) &&
                         count_targets(readers->arena, cases, count) >= SHORTEST_SHARED_COLUMN;
    for (int i = 0; is_long && i < earlier->count && i < MOST_COLUMNS_TRIED; i++) {
        const Node *base = &lowering->graph->nodes.items[earlier->items[i]];
        const CaseList own = exceptions_to(readers->arena, base, cases, count);
        if (count_targets(readers->arena, own.items, own.count) <= MOST_EXCEPTIONS)
            return graph_switch(lowering->graph,
                                (Node){NODE_STATE_SWITCH, 0, earlier->items[i], own.items,
                                       own.count, NO_STATE, readers->nonterminal, 0});
    }
    const NodeId node = state_switch(lowering, readers->arena, readers->nonterminal, cases, count);
    if (is_long)
        PUSH(lowering->arena, earlier, node);
    return node;
}

/* What all rows skip is counted first, so that the rest is the same from any rung of a ladder. */
static NodeId lower_column(Lowering *lowering, Readers *readers, SymbolId token, int *targets)
{
    int least_skipped = -1;
    for (int i = 0; i < readers->rows.count; i++) {
        const Row row = rows_get(lowering->rows, readers->rows.items[i]);
        const int skipped = row_outcome(&row, token).skipped;
        least_skipped = least_skipped < 0 || skipped < least_skipped ? skipped : least_skipped;
    }
    for (int i = 0; i < readers->rows.count; i++) {
        const Row row = rows_get(lowering->rows, readers->rows.items[i]);
        Outcome outcome = row_outcome(&row, token);
        outcome.skipped -= least_skipped;
        targets[i] = lower_outcome(lowering, outcome, readers->stored);
    }
    const int column = intern_ints(&readers->columns, targets, readers->rows.count);
    if (column == readers->column_nodes.count) {
        const int count = readers->contexts.count;
        Case *cases = NEW_ARRAY(readers->arena, Case, count);
        for (int i = 0; i < count; i++)
            cases[i] = (Case){readers->contexts.items[i], targets[readers->row_index.items[i]]};
        const NodeId node = shared_column(lowering, readers, token, cases);
        PUSH(readers->arena, &readers->column_nodes, node);
    }
    return lower_skip(lowering, least_skipped, readers->column_nodes.items[column]);
}

/* It does where seeing through unit rules has made many rows out of each state. */
static bool token_first_pays(const Lowering *lowering, const Readers *readers)
{
    Interner states = {.arena = readers->arena};
    for (int i = 0; i < readers->rows.count; i++) {
        const StateId state = rows_get(lowering->rows, readers->rows.items[i]).state;
        intern_ints(&states, &state, 1);
    }
    return readers->rows.count > 0 &&
           readers->rows.count >= ROWS_A_STATE_WORTH_JOINING * states.keys.count;
}

/* Tells whether one state will do for all the readers, should recovery start at the read. */
static bool choose_stored(const Lowering *lowering, Readers *readers)
{
    const StateId *failing = lowering->stores.when_failing;
    const StateId first = failing[rows_get(lowering->rows, readers->rows.items[0]).state];
    bool alike = true;
    for (int i = 1; i < readers->rows.count && alike; i++)
        alike = failing[rows_get(lowering->rows, readers->rows.items[i]).state] == first;
    readers->stored = alike || !lowering->graph->needs.exact_stack ? first : NO_STATE;
    return alike;
}

/* The one node that serves all the readers, or NO_NODE to leave them their own rows. */
static NodeId lower_token_first(Lowering *lowering, Readers *readers)
{
    if (!flow_pass_is_on(lowering->options, PASS_TOKEN_FIRST) ||
        lowering->graph->needs.every_step || lowering->graph->needs.reading_state ||
        !token_first_pays(lowering, readers))
        return NO_NODE;
    IntVector tokens =
        rows_tokens(readers->arena, lowering->rows, readers->rows.items, readers->rows.count);
    if (tokens.count > (COLUMN_WORK_BUDGET - lowering->column_work) / readers->contexts.count)
        return NO_NODE;
    lowering->column_work += tokens.count * readers->contexts.count;

    const bool screened = choose_stored(lowering, readers);
    if (!screened) {
        PUSH(readers->arena, &tokens, SYMBOL_ERROR);
        sort_ints(tokens.items, tokens.count);
    }
    int *targets = NEW_ARRAY(readers->arena, int, readers->rows.count);
    Case *cases = NEW_ARRAY(readers->arena, Case, tokens.count);
    for (int i = 0; i < tokens.count; i++)
        cases[i] =
            (Case){tokens.items[i], lower_column(lowering, readers, tokens.items[i], targets)};
    const NodeId otherwise = lower_column(lowering, readers, NO_SYMBOL, targets);
    NodeId choice =
        lower_token_switch(lowering, (Node){NODE_TOKEN_SWITCH, 0, otherwise, cases, tokens.count,
                                            NO_STATE, readers->nonterminal, 0});
    choice =
        graph_step(lowering->graph, NODE_SCREEN, screened ? SCREEN_ALL : SCREEN_NEGATIVE, choice);
    const NodeId read = graph_add(lowering->graph, (Node){NODE_READ, READ_IF_NEEDED, choice, NULL,
                                                          0, NO_STATE, readers->nonterminal, 0});
    return lower_skip(lowering, readers->skipped, lower_store(lowering, readers->stored, read));
}

static bool joins_readers(const Readers *readers, Arrival arrival)
{
    return arrival.row != NO_ROW &&
           (readers->contexts.count == 0 || arrival.skipped == readers->skipped);
}

NodeId lower_goto(Lowering *lowering, SymbolId nonterminal)
{
    const IntVector sources = lowering->sources[nonterminal];
    if (sources.count == 0)
        return graph_step(lowering->graph, NODE_ERROR, 0, NO_NODE);
    Arena *arena = arena_child(lowering->arena);
    Readers readers = {.arena = arena, .nonterminal = nonterminal, .columns = {.arena = arena}};
    Interner distinct = {.arena = arena};
    Arrival *arrivals = NEW_ARRAY(arena, Arrival, sources.count);
    for (int i = 0; i < sources.count; i++) {
        arrivals[i] = rows_after_goto(lowering->rows, sources.items[i], nonterminal);
        if (!joins_readers(&readers, arrivals[i]))
            continue;
        const int index = intern_ints(&distinct, &arrivals[i].row, 1);
        if (index == readers.rows.count)
            PUSH(arena, &readers.rows, arrivals[i].row);
        readers.skipped = arrivals[i].skipped;
        PUSH(arena, &readers.contexts, sources.items[i]);
        PUSH(arena, &readers.row_index, index);
    }
    const NodeId joint = lower_token_first(lowering, &readers);
    Case *cases = NEW_ARRAY(arena, Case, sources.count);
    for (int i = 0; i < sources.count; i++) {
        const bool joined = joint != NO_NODE && joins_readers(&readers, arrivals[i]);
        cases[i] = (Case){sources.items[i], joined ? joint : lower_arrival(lowering, arrivals[i])};
    }
    const NodeId node = state_switch(lowering, arena, nonterminal, cases, sources.count);
    arena_free(arena);
    return node;
}
