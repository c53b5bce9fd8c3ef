/* The states on a stack are a path through the automaton, so it is enough to guard each cycle. */
#include "flow/guards.h"

#include "flow/order.h"

const bool *guards_choose(Arena *arena, const Automaton *automaton)
{
    Arena *scratch = arena_child(arena);
    Digraph moves = {.arena = scratch};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        PUSH(scratch, &moves.roots, id);
        digraph_add_vertex(&moves);
        for (int i = 0; i < state->action_count; i++)
            if (state->actions[i].kind == ACTION_SHIFT)
                digraph_add_edge(&moves, state->actions[i].target);
        for (int i = 0; i < state->goto_count; i++)
            digraph_add_edge(&moves, state->gotos[i].target);
    }
    const bool *guards = digraph_cut(arena, &moves, LONGEST_UNGUARDED_RUN);
    arena_free(scratch);
    return guards;
}
