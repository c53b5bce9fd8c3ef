/* A slot's state is read by gotos, and by recovery, which asks only whether it shifts `error` and
 * how its value is destroyed. States that look alike to those readers stand in for each other. */
#include "flow/stores.h"

#include "base/text.h"
#include "flow/guards.h"

#include <string.h>

static bool shifts_error(const Automaton *automaton, StateId state)
{
    return automaton_action(automaton, state, SYMBOL_ERROR).kind == ACTION_SHIFT;
}

static bool has_tested_goto(const State *state, const bool *tested)
{
    for (int i = 0; i < state->goto_count; i++)
        if (tested[state->gotos[i].symbol])
            return true;
    return false;
}

static const SymbolId *group_by_destructor(Arena *arena, const Grammar *grammar, bool optimise)
{
    SymbolId *like = NEW_ARRAY(arena, SymbolId, grammar->symbol_count);
    Interner kinds = {.arena = arena};
    SymbolId *first = arena_ints(arena, grammar->symbol_count, NO_SYMBOL);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const char *key = "";
        if (symbol->destructor != NULL)
            key = arena_printf(arena, "%p %s", (const void *)symbol->destructor,
                               symbol->tag == NULL ? "" : symbol->tag);
        const int kind = intern(&kinds, key, strlen(key));
        if (first[kind] == NO_SYMBOL)
            first[kind] = id;
        like[id] = optimise ? first[kind] : id;
    }
    return like;
}

static const StateId *states_destroyed_alike(Arena *arena, const Automaton *automaton,
                                             const SymbolId *like)
{
    StateId *states = NEW_ARRAY(arena, StateId, automaton->grammar->symbol_count);
    for (StateId id = automaton->state_count - 1; id > 0; id--)
        states[like[automaton->states[id].symbol]] = id;
    for (SymbolId id = 0; id < automaton->grammar->symbol_count; id++)
        states[id] = states[like[id]];
    return states;
}

bool grammar_has_destructors(const Grammar *grammar)
{
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].destructor != NULL)
            return true;
    return false;
}

bool automaton_shifts_error(const Automaton *automaton)
{
    for (StateId id = 0; id < automaton->state_count; id++)
        if (shifts_error(automaton, id))
            return true;
    return false;
}

Stores stores_choose(Arena *arena, const Graph *graph, const bool *tested,
                     const FlowOptions *options)
{
    const Automaton *automaton = graph->automaton;
    const GraphCut cut = flow_pass_is_on(options, PASS_STACK_CHECKS)
                             ? guards_choose(arena, automaton)
                             : (GraphCut){0};
    const bool *guards = cut.marked;
    const bool exact = !flow_pass_is_on(options, PASS_STATE_STORES) || graph->needs.exact_stack;
    const bool recovers =
        grammar_has_destructors(automaton->grammar) || automaton_shifts_error(automaton);
    const SymbolId *like = group_by_destructor(arena, automaton->grammar, !graph->needs.every_step);
    StateId *covered = arena_ints(arena, automaton->state_count, NO_STATE);
    StateId *failing = arena_ints(arena, automaton->state_count, NO_STATE);
    StateId *stand_in = arena_ints(arena, automaton->grammar->symbol_count, NO_STATE);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        const bool itself = (guards != NULL && guards[id]) || has_tested_goto(state, tested);
        if (exact || id == 0 || shifts_error(automaton, id)) {
            failing[id] = id;
        } else if (recovers) {
            StateId *first = &stand_in[like[state->symbol]];
            if (*first == NO_STATE && !itself)
                *first = id;
            failing[id] = *first == NO_STATE ? id : *first;
        }
        covered[id] = itself ? id : failing[id];
    }
    return (Stores){covered, failing, states_destroyed_alike(arena, automaton, like), guards,
                    cut.longest_run};
}
