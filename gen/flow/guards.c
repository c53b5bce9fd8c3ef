/* The states on a stack are a path through the automaton, so it is enough to guard each cycle.
 * The code of a state that follows a rule may exist once for each context, so others go first. */
#include "flow/guards.h"

enum { LONGEST_UNGUARDED_RUN = 48 };

GraphCut guards_choose(Arena *arena, const Automaton *automaton)
{
    Arena *scratch = arena_child(arena);
    Digraph moves = {.arena = scratch};
    bool *follows_rule = NEW_ARRAY(scratch, bool, automaton->state_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        follows_rule[id] = id > 0 && !is_token(automaton->grammar, state->symbol);
        PUSH(scratch, &moves.roots, id);
        digraph_add_vertex(&moves);
        for (int i = 0; i < state->action_count; i++)
            if (state->actions[i].kind == ACTION_SHIFT)
                digraph_add_edge(&moves, state->actions[i].target);
        for (int i = 0; i < state->goto_count; i++)
            digraph_add_edge(&moves, state->gotos[i].target);
    }
    const GraphCut guards = digraph_cut(arena, &moves, follows_rule, LONGEST_UNGUARDED_RUN);
    arena_free(scratch);
    return guards;
}
