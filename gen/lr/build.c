/* Every construction starts from the LR(0) machine. IELR and canonical LR(1) split its states, and
 * then find lookaheads on the result just as LALR does. */
#include "lr/automaton.h"

#include "lr/actions.h"
#include "lr/split.h"

static const Machine *split_machine(Arena *arena, const Lookaheads *merged, LrType type,
                                    int most_states)
{
    if (type == LR_IELR || (type == LR_LALR && merged->machine->grammar->has_fallbacks))
        return split_minimally(arena, merged, type == LR_LALR, most_states);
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
