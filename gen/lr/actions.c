/* Precedence goes first, rule by rule: once a rule has beaten a shift, later rules no longer meet
 * that shift. Of what remains, an error from %nonassoc beats a shift, a shift beats a reduction,
 * and an earlier rule beats a later one. States that only beaten shifts lead to are dropped. */
#include "lr/actions.h"

#include "lr/precedence.h"

/* A state's choices after precedence. */
typedef struct {
    BitWord *shifts;
    BitWord *beaten_shifts;
    BitWord *errors;
    SetArray reductions;
} Choices;

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Grammar *grammar;
    const Lookaheads *lookaheads;
    DefaultReduction default_reduction;
    const StateId *numbers;
    BitWord *used_precedence;
    BitWord *used_associativity;

    /* Of the state at hand. */
    Choices choices;
    BitWord *listed;
    Action *row; /* By token; valid for the listed ones. */
    RuleId *first_reduction;
    VECTOR(Resolution) resolutions;
    VECTOR(Conflict) conflicts;
    VECTOR(Action) actions;
} ActionBuilder;

static void note_precedence_use(const ActionBuilder *builder, RuleId rule, SymbolId token)
{
    const Grammar *grammar = builder->grammar;
    const bool is_tie = rule_precedence(grammar, rule) == grammar->symbols[token].precedence;
    BitWord *used = is_tie ? builder->used_associativity : builder->used_precedence;
    bitset_add(used, token);
    bitset_add(used, grammar->rules[rule].precedence_symbol);
}

static void settle_by_precedence(ActionBuilder *builder, RuleId rule, BitWord *lookahead)
{
    const Choices *choices = &builder->choices;
    FOR_EACH_BIT(token, lookahead, builder->grammar->token_words)
    {
        if (!bitset_has(choices->shifts, token))
            continue;
        const Preference preference = precedence_prefers(builder->grammar, rule, token);
        if (preference == PREFER_NEITHER)
            continue;
        note_precedence_use(builder, rule, token);
        Resolution resolution = {token, rule, ACTION_SHIFT};
        if (preference != PREFER_REDUCE)
            bitset_remove(lookahead, token);
        if (preference != PREFER_SHIFT) {
            bitset_remove(choices->shifts, token);
            bitset_add(choices->beaten_shifts, token);
            resolution.outcome = preference == PREFER_REDUCE ? ACTION_REDUCE : ACTION_ERROR;
        }
        if (preference == PREFER_ERROR)
            bitset_add(choices->errors, token);
        PUSH(builder->scratch, &builder->resolutions, resolution);
    }
}

static void find_choices(ActionBuilder *builder, StateId id)
{
    const MachineState *state = &builder->lookaheads->machine->states[id];
    const Choices *choices = &builder->choices;
    const int words = builder->grammar->token_words;
    set_clear(choices->shifts, words);
    set_clear(choices->beaten_shifts, words);
    set_clear(choices->errors, words);
    builder->resolutions.count = 0;
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(choices->shifts, state->transitions[i].symbol);
    for (int i = 0; i < state->reduction_count; i++) {
        const RuleId rule = state->reductions[i];
        BitWord *lookahead = set_at(choices->reductions, i);
        set_assign(lookahead, reduction_lookahead(builder->lookaheads, id, rule), words);
        if (rule_precedence(builder->grammar, rule) != 0 &&
            bitset_intersects(lookahead, choices->shifts, words))
            settle_by_precedence(builder, rule, lookahead);
    }
}

static const StateId *number_kept_states(ActionBuilder *builder)
{
    const Machine *machine = builder->lookaheads->machine;
    if (builder->grammar->settings.keep_unreachable_states)
        return machine_number_reachable(builder->scratch, machine, NULL);
    const BitWord **cut = NEW_ARRAY(builder->scratch, const BitWord *, machine->state_count);
    for (StateId id = 0; id < machine->state_count; id++) {
        if (machine->states[id].shift_count == 0 || machine->states[id].reduction_count == 0)
            continue;
        find_choices(builder, id);
        if (builder->resolutions.count > 0)
            cut[id] = COPY_ARRAY(builder->scratch, BitWord, builder->choices.beaten_shifts,
                                 builder->grammar->token_words);
    }
    return machine_number_reachable(builder->scratch, machine, cut);
}

/* Gives a reduction the tokens that are still free, notes its conflicts on the others, and returns
 * how many it got. */
static int claim_tokens(ActionBuilder *builder, RuleId rule, const BitWord *lookahead)
{
    int claimed = 0;
    FOR_EACH_BIT(token, lookahead, builder->grammar->token_words)
    {
        if (!bitset_has(builder->listed, token)) {
            bitset_add(builder->listed, token);
            builder->row[token] = (Action){token, ACTION_REDUCE, rule};
            builder->first_reduction[token] = rule;
            claimed++;
            continue;
        }
        const RuleId earlier = builder->first_reduction[token];
        if (earlier != NO_RULE) {
            PUSH(builder->scratch, &builder->conflicts,
                 (Conflict){CONFLICT_REDUCE_REDUCE, token, rule, earlier});
            continue;
        }
        builder->first_reduction[token] = rule;
        if (builder->row[token].kind == ACTION_SHIFT)
            PUSH(builder->scratch, &builder->conflicts,
                 (Conflict){CONFLICT_SHIFT_REDUCE, token, rule, NO_RULE});
    }
    return claimed;
}

/* Fills the row, and returns the earliest of the rules that it holds most often, if any. */
static RuleId fill_action_row(ActionBuilder *builder, const State *state)
{
    const Choices *choices = &builder->choices;
    set_assign(builder->listed, choices->shifts, builder->grammar->token_words);
    bitset_union(builder->listed, choices->errors, builder->grammar->token_words);
    for (int i = 0; i < state->shift_count; i++) {
        const Transition shift = state->shifts[i];
        builder->row[shift.symbol] = bitset_has(choices->errors, shift.symbol)
                                         ? (Action){shift.symbol, ACTION_ERROR, 0}
                                         : (Action){shift.symbol, ACTION_SHIFT, shift.target};
        builder->first_reduction[shift.symbol] = NO_RULE;
    }
    RuleId commonest = NO_RULE;
    for (int i = 0, most = 0; i < state->reduction_count; i++) {
        const RuleId rule = state->reductions[i].rule;
        const int claimed = claim_tokens(builder, rule, set_at(choices->reductions, i));
        if (claimed > most) {
            most = claimed;
            commonest = rule;
        }
    }
    return commonest;
}

/* A keyword that the state has no use for does what its fallback does. */
static void fill_in_fallbacks(ActionBuilder *builder)
{
    const Grammar *grammar = builder->grammar;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const SymbolId fallback = grammar->symbols[token].fallback;
        if (!falls_back(grammar, token) || bitset_has(builder->listed, token) ||
            !bitset_has(builder->listed, fallback))
            continue;
        bitset_add(builder->listed, token);
        builder->row[token] = builder->row[fallback];
        builder->row[token].token = token;
    }
}

static void list_state_actions(ActionBuilder *builder, RuleId default_rule)
{
    FOR_EACH_BIT(token, builder->listed, builder->grammar->token_words)
    {
        const Action action = builder->row[token];
        const bool is_implied = default_rule == NO_RULE
                                    ? action.kind == ACTION_ERROR
                                    : action.kind == ACTION_REDUCE && action.target == default_rule;
        if (!is_implied)
            PUSH(builder->scratch, &builder->actions, action);
    }
}

static void decide_state(ActionBuilder *builder, StateId id, State *state)
{
    const bool is_consistent = state->reduction_count == 1 && state->shift_count == 0;
    if (is_consistent &&
        (builder->default_reduction != REDUCE_ACCEPTING || state->reductions[0].rule == 0)) {
        state->default_rule = state->reductions[0].rule;
        return;
    }
    builder->conflicts.count = 0;
    builder->actions.count = 0;
    find_choices(builder, id);
    const RuleId commonest = fill_action_row(builder, state);
    if (builder->grammar->has_fallbacks)
        fill_in_fallbacks(builder);
    /* A default reduction would leave a state that shifts `error` before recovery could use it. */
    const bool has_default = builder->default_reduction == REDUCE_MOST &&
                             !bitset_has(builder->choices.shifts, SYMBOL_ERROR);
    state->default_rule = has_default ? commonest : NO_RULE;
    list_state_actions(builder, state->default_rule);

    Arena *arena = builder->arena;
    state->action_count = builder->actions.count;
    state->actions = COPY_ARRAY(arena, Action, builder->actions.items, state->action_count);
    state->conflict_count = builder->conflicts.count;
    state->conflicts = COPY_ARRAY(arena, Conflict, builder->conflicts.items, state->conflict_count);
    state->resolution_count = builder->resolutions.count;
    state->resolutions =
        COPY_ARRAY(arena, Resolution, builder->resolutions.items, state->resolution_count);
}

static State copy_machine_state(const ActionBuilder *builder, StateId id)
{
    Arena *arena = builder->arena;
    const MachineState *from = &builder->lookaheads->machine->states[id];
    const Grammar *grammar = builder->grammar;
    const size_t set_bytes = (size_t)grammar->token_words * sizeof(BitWord);

    Transition *moves = COPY_ARRAY(arena, Transition, from->transitions, from->transition_count);
    for (int i = 0; i < from->transition_count; i++)
        moves[i].target = builder->numbers[moves[i].target];
    BitWord *kernel = arena_copy(arena, slot_lookahead(builder->lookaheads, id, 0),
                                 (size_t)from->kernel_count, set_bytes);
    Reduction *reductions = NEW_ARRAY(arena, Reduction, from->reduction_count);
    for (int i = 0; i < from->reduction_count; i++) {
        const RuleId rule = from->reductions[i];
        const int slot = item_slot(grammar, from, reduction_item(grammar, rule));
        reductions[i].rule = rule;
        reductions[i].lookahead =
            slot < from->kernel_count
                ? set_at((SetArray){kernel, grammar->token_words}, slot)
                : arena_copy(arena, slot_lookahead(builder->lookaheads, id, slot), 1, set_bytes);
    }
    return (State){
        .symbol = from->symbol,
        .kernel = COPY_ARRAY(arena, ItemId, from->kernel, from->kernel_count),
        .kernel_count = from->kernel_count,
        .kernel_lookaheads = kernel,
        .gotos = moves + from->shift_count,
        .goto_count = machine_goto_count(from),
        .shifts = moves,
        .shift_count = from->shift_count,
        .reductions = reductions,
        .reduction_count = from->reduction_count,
    };
}

static ActionBuilder action_builder_new(Arena *arena, const Lookaheads *lookaheads)
{
    const Machine *machine = lookaheads->machine;
    const Grammar *grammar = machine->grammar;
    int most_reductions = 0;
    for (StateId id = 0; id < machine->state_count; id++)
        if (machine->states[id].reduction_count > most_reductions)
            most_reductions = machine->states[id].reduction_count;

    Arena *scratch = arena_child(arena);
    const int words = grammar->token_words;
    return (ActionBuilder){
        .arena = arena,
        .scratch = scratch,
        .grammar = grammar,
        .lookaheads = lookaheads,
        .used_precedence = bitset_new(arena, words),
        .used_associativity = bitset_new(arena, words),
        .choices = {bitset_new(scratch, words), bitset_new(scratch, words),
                    bitset_new(scratch, words), set_array_new(scratch, most_reductions, words)},
        .listed = bitset_new(scratch, words),
        .row = NEW_ARRAY(scratch, Action, grammar->token_count),
        .first_reduction = NEW_ARRAY(scratch, RuleId, grammar->token_count),
    };
}

static void tally_state(Automaton *automaton, const State *state)
{
    if (state->reduction_count > 0 && state->reductions[0].rule == 0)
        automaton->final_state = automaton->state_count;
    automaton->state_count++;
    for (int i = 0; i < state->conflict_count; i++) {
        if (state->conflicts[i].kind == CONFLICT_SHIFT_REDUCE)
            automaton->sr_conflicts++;
        else
            automaton->rr_conflicts++;
    }
}

Automaton *decide_actions(Arena *arena, const Lookaheads *lookaheads, LrType type,
                          DefaultReduction default_reduction)
{
    const Machine *machine = lookaheads->machine;
    ActionBuilder builder = action_builder_new(arena, lookaheads);
    builder.default_reduction = default_reduction;
    builder.numbers = number_kept_states(&builder);

    State *states = NEW_ARRAY(arena, State, machine->state_count);
    Automaton *automaton = NEW(arena, Automaton);
    *automaton = (Automaton){.grammar = machine->grammar,
                             .type = type,
                             .states = states,
                             .final_state = NO_STATE,
                             .used_precedence = builder.used_precedence,
                             .used_associativity = builder.used_associativity};
    for (StateId id = 0; id < machine->state_count; id++) {
        if (builder.numbers[id] == NO_STATE)
            continue;
        State *state = &states[builder.numbers[id]];
        *state = copy_machine_state(&builder, id);
        decide_state(&builder, id, state);
        tally_state(automaton, state);
    }
    arena_free(builder.scratch);
    return automaton;
}
