/* A row that sees through unit rules is known by its state and by where each of those rules leads,
 * so all the contexts that agree on that share one row (Horspool and Whitney, 1990). */
#include "flow/rows.h"

/* Past these bounds unit rules are reduced one by one, which also ends cycles of them. */
enum { LONGEST_CHAIN = 48, MOST_UNIT_RULES = 8, OUTCOME_BUDGET = 2000000 };

struct Rows {
    Arena *arena;
    const Automaton *automaton;
    bool skips;
    bool counts_skips; /* Only locations can tell how many rules were skipped. */
    VECTOR(Row) rows;
    Interner row_keys;
    Interner gotos;
    VECTOR(Arrival) arrivals; /* By goto; the state is NO_STATE while it is being followed. */
    int outcome_count;
};

/* The unit rules of one state, and where they lead. */
typedef struct {
    int count;
    RuleId rules[MOST_UNIT_RULES];
    Arrival arrivals[MOST_UNIT_RULES];
} Shortcuts;

bool rule_is_bare_unit(const Rule *rule)
{
    return rule->length == 1 && rule->action == NULL;
}

Rows *rows_create(Arena *arena, const Graph *graph, bool skip_unit_chains)
{
    Rows *rows = NEW(arena, Rows);
    *rows = (Rows){.arena = arena,
                   .automaton = graph->automaton,
                   .skips = skip_unit_chains,
                   .counts_skips = graph->automaton->grammar->settings.locations,
                   .row_keys = {.arena = arena},
                   .gotos = {.arena = arena}};
    return rows;
}

Row rows_get(const Rows *rows, RowId id)
{
    return rows->rows.items[id];
}

Outcome row_outcome(const Row *row, SymbolId token)
{
    if (token == SYMBOL_ERROR) /* From yylex: recovery starts at once. */
        return (Outcome){0, row->state, {token, ACTION_ERROR, 0}};
    int low = 0;
    int high = row->count;
    while (low < high) {
        const int middle = low + (high - low) / 2;
        if (row->outcomes[middle].action.token < token)
            low = middle + 1;
        else
            high = middle;
    }
    Outcome outcome = row->otherwise;
    if (low < row->count && row->outcomes[low].action.token == token)
        outcome = row->outcomes[low];
    outcome.action.token = token;
    return outcome;
}

IntVector rows_tokens(Arena *arena, const Rows *rows, const RowId *ids, int count)
{
    const int words = rows->automaton->grammar->token_words;
    BitWord *set = bitset_new(arena, words);
    for (int i = 0; i < count; i++) {
        const Row *row = &rows->rows.items[ids[i]];
        for (int j = 0; j < row->count; j++)
            bitset_add(set, row->outcomes[j].action.token);
    }
    IntVector tokens = {0};
    FOR_EACH_BIT(token, set, words)
    PUSH(arena, &tokens, token);
    return tokens;
}

static Outcome default_outcome(const Rows *rows, StateId state)
{
    const RuleId rule = rows->automaton->states[state].default_rule;
    return (Outcome){0, state, {NO_SYMBOL, rule == NO_RULE ? ACTION_ERROR : ACTION_REDUCE, rule}};
}

RowId rows_of_state(Rows *rows, StateId id)
{
    const RowId known = intern_ints(&rows->row_keys, &id, 1);
    if (known < rows->rows.count)
        return known;
    const State *state = &rows->automaton->states[id];
    Outcome *outcomes = NEW_ARRAY(rows->arena, Outcome, state->action_count);
    int count = 0;
    for (int i = 0; i < state->action_count; i++)
        if (state->actions[i].token != SYMBOL_ERROR)
            outcomes[count++] = (Outcome){0, id, state->actions[i]};
    PUSH(rows->arena, &rows->rows, (Row){id, outcomes, count, default_outcome(rows, id), false});
    return known;
}

static Outcome see_through(const Rows *rows, const Shortcuts *shortcuts, Outcome outcome)
{
    for (int i = 0; outcome.action.kind == ACTION_REDUCE && i < shortcuts->count; i++) {
        if (shortcuts->rules[i] != outcome.action.target)
            continue;
        const Arrival arrival = shortcuts->arrivals[i];
        Outcome beyond = arrival.row == NO_ROW
                             ? default_outcome(rows, arrival.state)
                             : row_outcome(&rows->rows.items[arrival.row], outcome.action.token);
        beyond.skipped += arrival.skipped + rows->counts_skips;
        beyond.action.token = outcome.action.token;
        return beyond;
    }
    return outcome;
}

static Row flatten_row(Rows *rows, RowId plain, const Shortcuts *shortcuts)
{
    RowId parts[MOST_UNIT_RULES + 1] = {plain};
    int part_count = 1;
    for (int i = 0; i < shortcuts->count; i++)
        if (shortcuts->arrivals[i].row != NO_ROW)
            parts[part_count++] = shortcuts->arrivals[i].row;
    Arena *scratch = arena_child(rows->arena);
    const IntVector tokens = rows_tokens(scratch, rows, parts, part_count);
    const Row row = rows_get(rows, plain);
    Outcome *outcomes = NEW_ARRAY(rows->arena, Outcome, tokens.count);
    for (int i = 0; i < tokens.count; i++)
        outcomes[i] = see_through(rows, shortcuts, row_outcome(&row, tokens.items[i]));
    arena_free(scratch);
    rows->outcome_count += tokens.count;
    return (Row){row.state, outcomes, tokens.count, see_through(rows, shortcuts, row.otherwise),
                 true};
}

static Arrival follow_goto(Rows *rows, StateId from, SymbolId nonterminal, int depth);

static Shortcuts find_shortcuts(Rows *rows, StateId from, const State *state, int depth)
{
    Shortcuts shortcuts = {0};
    for (int i = 0; i < state->reduction_count && shortcuts.count < MOST_UNIT_RULES; i++) {
        const RuleId id = state->reductions[i].rule;
        const Rule *rule = &rows->automaton->grammar->rules[id];
        if (!rule_is_bare_unit(rule))
            continue;
        const Arrival arrival = follow_goto(rows, from, rule->lhs, depth + 1);
        if (arrival.state != NO_STATE) {
            shortcuts.rules[shortcuts.count] = id;
            shortcuts.arrivals[shortcuts.count++] = arrival;
        }
    }
    return shortcuts;
}

static RowId row_with_shortcuts(Rows *rows, StateId state, const Shortcuts *shortcuts)
{
    const RowId plain = rows_of_state(rows, state);
    int key[1 + 4 * MOST_UNIT_RULES] = {state};
    int length = 1;
    for (int i = 0; i < shortcuts->count; i++) {
        key[length++] = shortcuts->rules[i];
        key[length++] = shortcuts->arrivals[i].skipped;
        key[length++] = shortcuts->arrivals[i].state;
        key[length++] = shortcuts->arrivals[i].row;
    }
    const RowId id = intern_ints(&rows->row_keys, key, length);
    if (id == rows->rows.count) {
        const Row row = flatten_row(rows, plain, shortcuts);
        PUSH(rows->arena, &rows->rows, row);
    }
    return id;
}

static Arrival arrive(Rows *rows, StateId from, StateId id, int depth)
{
    const State *state = &rows->automaton->states[id];
    Shortcuts shortcuts = {0};
    if (rows->skips && depth < LONGEST_CHAIN && rows->outcome_count < OUTCOME_BUDGET)
        shortcuts = find_shortcuts(rows, from, state, depth);
    if (state->action_count > 0)
        return (Arrival){0, id, row_with_shortcuts(rows, id, &shortcuts)};
    for (int i = 0; i < shortcuts.count; i++) {
        if (shortcuts.rules[i] == state->default_rule) {
            shortcuts.arrivals[i].skipped += rows->counts_skips;
            return shortcuts.arrivals[i];
        }
    }
    return (Arrival){0, id, NO_ROW};
}

static Arrival follow_goto(Rows *rows, StateId from, SymbolId nonterminal, int depth)
{
    const int key[] = {from, nonterminal};
    const int index = intern_ints(&rows->gotos, key, COUNT_OF(key));
    if (index == rows->arrivals.count) {
        PUSH(rows->arena, &rows->arrivals, (Arrival){0, NO_STATE, NO_ROW});
        const StateId target = automaton_goto(rows->automaton, from, nonterminal);
        const Arrival arrival = arrive(rows, from, target, depth);
        rows->arrivals.items[index] = arrival;
    }
    return rows->arrivals.items[index];
}

Arrival rows_after_goto(Rows *rows, StateId from, SymbolId nonterminal)
{
    return follow_goto(rows, from, nonterminal, 0);
}
