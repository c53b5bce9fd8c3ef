/* Every construction starts from the LR(0) machine. IELR and canonical LR(1) split its states, and
 * then find lookaheads on the result just as LALR does. */
#include "lr/automaton.h"

#include "lr/actions.h"
#include "lr/split.h"

static const Machine *split_machine(Arena *arena, const Lookaheads *merged, LrType type,
                                    int most_states)
{
    if (type == LR_IELR)
        return split_minimally(arena, merged, most_states);
    return type == LR_CANONICAL ? split_fully(arena, merged, most_states) : merged->machine;
}

/* `cores` is NULL if even the LR(0) machine is too large. */
static void report_state_limit(Diagnostics *diag, const Grammar *grammar, const Limits *limits,
                               const Machine *cores)
{
    limit_exceeded(diag, limits, LIMIT_STATES, grammar->symbols[grammar->start].span);
    if (cores != NULL)
        diag_note(diag, (Span){0}, "%%define lr.type lalr would need only %d", cores->state_count);
}

const Automaton *lr_build(Arena *arena, const Grammar *grammar, LrType type,
                          DefaultReduction default_reduction, const Limits *limits,
                          Diagnostics *diag)
{
    Arena *scratch = arena_child(arena);
    const int most_states = limits->most[LIMIT_STATES];
    const Machine *cores = lr0_machine(scratch, grammar, most_states);
    const Lookaheads *merged = cores == NULL ? NULL : lookaheads_compute(scratch, cores, type);
    const Machine *machine =
        cores == NULL ? NULL : split_machine(scratch, merged, type, most_states);
    Automaton *automaton = NULL;
    if (machine != NULL) {
        const bool is_split = machine->state_count > cores->state_count;
        const Lookaheads *lookaheads =
            is_split ? lookaheads_compute(scratch, machine, type) : merged;
        automaton = decide_actions(arena, lookaheads, type, default_reduction);
        automaton->has_split_states = is_split;
    } else if (diag != NULL) {
        report_state_limit(diag, grammar, limits, cores);
    }
    arena_free(scratch);
    return automaton;
}

int find_transition(const Transition *transitions, int count, SymbolId symbol)
{
    for (int low = 0, high = count; low < high;) {
        const int middle = (low + high) / 2;
        if (transitions[middle].symbol == symbol)
            return middle;
        if (transitions[middle].symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

Action automaton_action(const Automaton *automaton, StateId state, SymbolId token)
{
    const State *from = &automaton->states[state];
    for (int low = 0, high = from->action_count; low < high;) {
        const int middle = (low + high) / 2;
        if (from->actions[middle].token == token)
            return from->actions[middle];
        if (from->actions[middle].token < token)
            low = middle + 1;
        else
            high = middle;
    }
    if (from->default_rule == NO_RULE)
        return (Action){token, ACTION_ERROR, 0};
    return (Action){token, ACTION_REDUCE, from->default_rule};
}

StateId automaton_goto(const Automaton *automaton, StateId state, SymbolId nonterminal)
{
    const State *from = &automaton->states[state];
    const int index = find_transition(from->gotos, from->goto_count, nonterminal);
    return index < 0 ? NO_STATE : from->gotos[index].target;
}
