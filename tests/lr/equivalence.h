/* Comparing an automaton with the canonical one. Neither may have default reductions. */
#ifndef PICI_TESTS_LR_EQUIVALENCE_H
#define PICI_TESTS_LR_EQUIVALENCE_H

#include "base/interner.h"
#include "lr/automaton.h"

/* Whether the state has any action on the token before conflicts are resolved. */
static inline bool expects_token(const State *state, SymbolId token)
{
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_has(state->reductions[i].lookahead, token))
            return true;
    return find_transition(state->shifts, state->shift_count, token) >= 0;
}

static inline void pair_states(Interner *pairs, StateId canonical, StateId merged)
{
    const StateId pair[] = {canonical, merged};
    intern_ints(pairs, pair, 2);
}

/* Walks both automata in step. Where the canonical one has no action, the other may still reduce.
 */
static inline bool acts_like_canonical(Arena *arena, const Automaton *canonical,
                                       const Automaton *merged)
{
    Interner pairs = {.arena = arena};
    pair_states(&pairs, 0, 0);
    for (int next = 0; next < pairs.keys.count; next++) {
        const StateId *pair = pairs.keys.items[next].bytes;
        const State *state = &canonical->states[pair[0]];
        for (SymbolId token = 0; token < canonical->grammar->token_count; token++) {
            const Action right = automaton_action(canonical, pair[0], token);
            const Action own = automaton_action(merged, pair[1], token);
            if (!expects_token(state, token) && own.kind != ACTION_SHIFT)
                continue;
            if (own.kind != right.kind || (own.kind == ACTION_REDUCE && own.target != right.target))
                return false;
            if (own.kind == ACTION_SHIFT)
                pair_states(&pairs, right.target, own.target);
        }
        for (int i = 0; i < state->goto_count; i++)
            pair_states(&pairs, state->gotos[i].target,
                        automaton_goto(merged, pair[1], state->gotos[i].symbol));
    }
    return true;
}

#endif
