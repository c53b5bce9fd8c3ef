/* Looking things up in an automaton. build.c makes one. */
#include "lr/automaton.h"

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

bool acts_as_fallback(const Automaton *automaton, StateId state, SymbolId token)
{
    if (!falls_back(automaton->grammar, token))
        return false;
    const Action own = automaton_action(automaton, state, token);
    const Action other =
        automaton_action(automaton, state, automaton->grammar->symbols[token].fallback);
    return own.kind == other.kind && own.target == other.target;
}

StateId automaton_goto(const Automaton *automaton, StateId state, SymbolId nonterminal)
{
    const State *from = &automaton->states[state];
    const int index = find_transition(from->gotos, from->goto_count, nonterminal);
    return index < 0 ? NO_STATE : from->gotos[index].target;
}

bool *find_reduced_rules(Arena *arena, const Automaton *automaton)
{
    bool *is_reduced = NEW_ARRAY(arena, bool, automaton->grammar->rule_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        if (state->default_rule != NO_RULE)
            is_reduced[state->default_rule] = true;
        for (int i = 0; i < state->action_count && state->reduction_count > 0; i++)
            if (state->actions[i].kind == ACTION_REDUCE)
                is_reduced[state->actions[i].target] = true;
    }
    return is_reduced;
}
