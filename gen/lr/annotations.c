/* Phase 2 of Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables
 * for non-LR(1) grammars with conflict resolution" (2010). Each conflict, whether precedence
 * settles it or not, is traced backwards until its outcome no longer depends on the path.
 *
 * Two shortcuts spare most grammars nearly all of the work. A token that follows a nonterminal
 * wherever it occurs, as an operator follows an expression, is not traced. And a conflict whose
 * traces all end in the same outcome leaves no annotations. */
#include "lr/annotations.h"

#include "base/interner.h"
#include "lr/precedence.h"

#include <limits.h>

/* All that matters about a set of rules in a conflict: the earliest that removes the shift (or the
 * earliest of all, if there is no shift), and the earliest that precedence says nothing about. */
typedef struct {
    RuleId decisive;
    RuleId undecided;
} Contenders;

static const Contenders no_contenders = {INT_MAX, INT_MAX};

static Preference annotation_prefers(const Grammar *grammar, const Annotation *conflict,
                                     RuleId rule)
{
    return conflict->against_shift ? precedence_prefers(grammar, rule, conflict->token)
                                   : PREFER_REDUCE;
}

static Contenders add_contender(const Grammar *grammar, const Annotation *conflict,
                                Contenders contenders, RuleId rule)
{
    RuleId *earliest = annotation_prefers(grammar, conflict, rule) == PREFER_NEITHER
                           ? &contenders.undecided
                           : &contenders.decisive;
    if (rule < *earliest)
        *earliest = rule;
    return contenders;
}

static Outcome contest_outcome(const Grammar *grammar, const Annotation *conflict,
                               Contenders contenders)
{
    if (contenders.decisive == INT_MAX && conflict->against_fallback)
        return OUTCOME_FALLBACK;
    if (contenders.decisive == INT_MAX)
        return conflict->against_shift ? OUTCOME_SHIFT : OUTCOME_NONE;
    if (annotation_prefers(grammar, conflict, contenders.decisive) == PREFER_ERROR)
        return OUTCOME_ERROR;
    return contenders.undecided < contenders.decisive ? contenders.undecided : contenders.decisive;
}

Outcome annotation_outcome(const Grammar *grammar, const Annotation *annotation, SetArray kernel)
{
    Contenders contenders = no_contenders;
    for (int i = 0; i < annotation->contribution_count; i++) {
        const Contribution part = annotation->contributions[i];
        if (part.kernel_index == ALWAYS_CONTRIBUTES ||
            bitset_has(set_at(kernel, part.kernel_index), annotation->token))
            contenders = add_contender(grammar, annotation, contenders, part.rule);
    }
    return contest_outcome(grammar, annotation, contenders);
}

/* Whether the outcome is the same for all lookaheads. Merging two sets of rules with one outcome
 * keeps that outcome, so it is enough to try the optional rules one at a time. */
static bool is_split_stable(const Grammar *grammar, const Annotation *annotation, Outcome *outcome)
{
    Contenders certain = no_contenders;
    for (int i = 0; i < annotation->contribution_count; i++)
        if (annotation->contributions[i].kernel_index == ALWAYS_CONTRIBUTES)
            certain =
                add_contender(grammar, annotation, certain, annotation->contributions[i].rule);
    *outcome = contest_outcome(grammar, annotation, certain);
    for (int i = 0; i < annotation->contribution_count; i++) {
        const RuleId rule = annotation->contributions[i].rule;
        const Contenders more = add_contender(grammar, annotation, certain, rule);
        if (contest_outcome(grammar, annotation, more) != *outcome)
            return false;
    }
    return true;
}

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Lookaheads *lookaheads;
    Inflows *inflows;
    IntVector *predecessors;
    int most;

    /* The annotation being made, and the kernel items that feed its latest rule. */
    Annotation *draft;
    int draft_room;
    IntVector feeders;

    /* The conflict being traced. */
    Interner traced;
    Outcome first_outcome;
    bool outcomes_differ;

    Interner kept;
    AnnotationList *by_state;
} Annotator;

static size_t annotation_bytes(int contribution_count)
{
    return sizeof(Annotation) + (size_t)contribution_count * sizeof(Contribution);
}

/* A state with one reduction and nothing else has no conflict, and leads to none. */
static bool is_dead_end(const MachineState *state)
{
    return state->transition_count == 0 && state->reduction_count == 1;
}

static IntVector *find_predecessors(Arena *arena, const Machine *machine)
{
    IntVector *lists = NEW_ARRAY(arena, IntVector, machine->state_count);
    for (StateId id = 0; id < machine->state_count; id++) {
        for (int i = 0; i < machine->states[id].transition_count; i++) {
            const StateId target = machine->states[id].transitions[i].target;
            if (!is_dead_end(&machine->states[target]))
                PUSH(arena, &lists[target], id);
        }
    }
    return lists;
}

/* These two tell whether the token certainly follows, and else note the kernel items that may
 * bring it. */
static bool trace_kernel_item(Annotator *annotator, int index)
{
    const Annotation *draft = annotator->draft;
    if (!bitset_has(slot_lookahead(annotator->lookaheads, draft->state, index), draft->token))
        return false;
    const ItemId item = annotator->lookaheads->machine->states[draft->state].kernel[index];
    PUSH(annotator->arena, &annotator->feeders, index);
    return bitset_has(always_after_item(annotator->inflows, item), draft->token);
}

static bool trace_item(Annotator *annotator, ItemId item)
{
    const Annotation *draft = annotator->draft;
    const MachineState *state = &annotator->lookaheads->machine->states[draft->state];
    const int slot = item_slot(annotator->grammar, state, item);
    if (slot < state->kernel_count)
        return trace_kernel_item(annotator, slot);
    if (!bitset_has(slot_lookahead(annotator->lookaheads, draft->state, slot), draft->token))
        return false;
    const Inflow inflow = goto_inflow(annotator->inflows, draft->state, slot - state->kernel_count);
    if (bitset_has(inflow.always, draft->token))
        return true;
    FOR_EACH_BIT(index, inflow.kernel, inflow.kernel_words)
    if (trace_kernel_item(annotator, index))
        return true;
    return false;
}

static void draft_contribution(Annotator *annotator, RuleId rule, int kernel_index)
{
    if (annotator->draft->contribution_count == annotator->draft_room) {
        const size_t bytes = annotation_bytes(annotator->draft_room);
        annotator->draft_room = annotator->draft_room * 2 + 1;
        annotator->draft = arena_grow(annotator->arena, annotator->draft, bytes,
                                      annotation_bytes(annotator->draft_room), 1);
    }
    Annotation *draft = annotator->draft;
    draft->contributions[draft->contribution_count++] = (Contribution){rule, kernel_index};
}

/* Adds what the tracing found for a rule, and tells whether later rules can still matter. */
static bool draft_rule(Annotator *annotator, RuleId rule, bool is_certain)
{
    IntVector *feeders = &annotator->feeders;
    if (is_certain) {
        draft_contribution(annotator, rule, ALWAYS_CONTRIBUTES);
    } else {
        sort_ints(feeders->items, feeders->count);
        for (int i = 0; i < feeders->count; i++)
            if (i == 0 || feeders->items[i] != feeders->items[i - 1])
                draft_contribution(annotator, rule, feeders->items[i]);
    }
    feeders->count = 0;
    return !is_certain ||
           annotation_prefers(annotator->grammar, annotator->draft, rule) == PREFER_NEITHER;
}

static void finish_draft(Annotator *annotator)
{
    const Annotation *draft = annotator->draft;
    Outcome outcome = OUTCOME_NONE;
    if (!is_split_stable(annotator->grammar, draft, &outcome))
        intern(&annotator->traced, draft, annotation_bytes(draft->contribution_count));
    else if (annotator->first_outcome == OUTCOME_NONE)
        annotator->first_outcome = outcome;
    else if (outcome != OUTCOME_NONE && outcome != annotator->first_outcome)
        annotator->outcomes_differ = true;
}

static void annotate_predecessor(Annotator *annotator, const Annotation *later, StateId state)
{
    const ItemId *kernel = annotator->lookaheads->machine->states[later->state].kernel;
    annotator->draft->state = state;
    annotator->draft->contribution_count = 0;
    for (int i = 0; i < later->contribution_count;) {
        const RuleId rule = later->contributions[i].rule;
        bool is_certain = false;
        for (; i < later->contribution_count && later->contributions[i].rule == rule; i++) {
            const int index = later->contributions[i].kernel_index;
            is_certain = is_certain || index == ALWAYS_CONTRIBUTES ||
                         trace_item(annotator, kernel[index] - 1);
        }
        if (!draft_rule(annotator, rule, is_certain))
            break;
    }
    finish_draft(annotator);
}

/* Whether a keyword that the state reduces on would be treated otherwise if it fell back. Where
 * both tokens have one and the same reduction, the next state decides. */
static bool fallback_matters(const Lookaheads *lookaheads, StateId id, SymbolId token)
{
    const Grammar *grammar = lookaheads->machine->grammar;
    const MachineState *state = &lookaheads->machine->states[id];
    if (!falls_back(grammar, token) ||
        find_transition(state->transitions, state->shift_count, token) >= 0)
        return false;
    const SymbolId fallback = grammar->symbols[token].fallback;
    bool has_fallback = find_transition(state->transitions, state->shift_count, fallback) >= 0;
    bool has_keyword = false;
    int choices = has_fallback;
    for (int i = 0; i < state->reduction_count; i++) {
        const BitWord *tokens = reduction_lookahead(lookaheads, id, state->reductions[i]);
        has_fallback |= bitset_has(tokens, fallback);
        has_keyword |= bitset_has(tokens, token);
        choices += bitset_has(tokens, fallback) || bitset_has(tokens, token);
    }
    return has_keyword && has_fallback && choices > 1;
}

static void annotate_conflict_state(Annotator *annotator, StateId id, SymbolId token)
{
    const Grammar *grammar = annotator->grammar;
    const MachineState *state = &annotator->lookaheads->machine->states[id];
    const bool against_shift = find_transition(state->transitions, state->shift_count, token) >= 0;
    *annotator->draft = (Annotation){id, token, against_shift,
                                     fallback_matters(annotator->lookaheads, id, token), 0};
    for (int i = 0; i < state->reduction_count; i++) {
        const RuleId rule = state->reductions[i];
        if (annotation_prefers(grammar, annotator->draft, rule) != PREFER_SHIFT &&
            !draft_rule(annotator, rule, trace_item(annotator, reduction_item(grammar, rule))))
            break;
    }
    finish_draft(annotator);
}

static void keep_traced(Annotator *annotator)
{
    for (int i = 0; i < annotator->traced.keys.count; i++) {
        const InternedKey key = annotator->traced.keys.items[i];
        const int known = annotator->kept.keys.count;
        if (intern(&annotator->kept, key.bytes, key.length) < known)
            continue;
        const Annotation *annotation = annotator->kept.keys.items[known].bytes;
        PUSH(annotator->arena, &annotator->by_state[annotation->state], annotation);
    }
}

static void trace_conflict(Annotator *annotator, StateId id, SymbolId token)
{
    Interner *traced = &annotator->traced;
    *traced = (Interner){.arena = arena_child(annotator->arena)};
    annotator->first_outcome = OUTCOME_NONE;
    annotator->outcomes_differ = false;
    annotate_conflict_state(annotator, id, token);
    if (traced->keys.count > 0 && annotator->predecessors == NULL)
        annotator->predecessors =
            find_predecessors(annotator->arena, annotator->lookaheads->machine);
    for (int i = 0; i < traced->keys.count && traced->keys.count <= annotator->most; i++) {
        const Annotation *later = traced->keys.items[i].bytes;
        const IntVector *predecessors = &annotator->predecessors[later->state];
        for (int p = 0; p < predecessors->count; p++)
            annotate_predecessor(annotator, later, predecessors->items[p]);
    }
    if (annotator->outcomes_differ || traced->keys.count > annotator->most)
        keep_traced(annotator);
    arena_free(traced->arena);
}

/* `seen` is scratch space. */
static void find_contested_tokens(const Lookaheads *lookaheads, StateId id, BitWord *seen,
                                  BitWord *contested)
{
    const MachineState *state = &lookaheads->machine->states[id];
    const int words = lookaheads->sets.words;
    set_clear(seen, words);
    set_clear(contested, words);
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(seen, state->transitions[i].symbol);
    for (int i = 0; i < state->reduction_count; i++) {
        const BitWord *tokens = reduction_lookahead(lookaheads, id, state->reductions[i]);
        for (int w = 0; w < words; w++) {
            contested[w] |= seen[w] & tokens[w];
            seen[w] |= tokens[w];
        }
    }
}

Annotations annotate_states(Arena *arena, Inflows *inflows, bool only_fallbacks, int most)
{
    const Lookaheads *lookaheads = inflows->lookaheads;
    const Machine *machine = lookaheads->machine;
    const int words = lookaheads->sets.words;
    Annotator annotator = {
        .arena = arena,
        .grammar = machine->grammar,
        .lookaheads = lookaheads,
        .inflows = inflows,
        .most = most,
        .draft = NEW(arena, Annotation),
        .kept = {.arena = arena},
        .by_state = NEW_ARRAY(arena, AnnotationList, machine->state_count),
    };
    BitWord *seen = bitset_new(arena, words);
    BitWord *contested = bitset_new(arena, words);
    for (StateId id = 0; id < machine->state_count; id++) {
        const MachineState *state = &machine->states[id];
        if (state->reduction_count == 0 || state->reduction_count + state->shift_count == 1)
            continue;
        find_contested_tokens(lookaheads, id, seen, contested);
        if (only_fallbacks)
            set_clear(contested, words);
        for (SymbolId token = 0;
             machine->grammar->has_fallbacks && token < machine->grammar->token_count; token++)
            if (fallback_matters(lookaheads, id, token))
                bitset_add(contested, token);
        FOR_EACH_BIT(token, contested, words)
        if (annotator.kept.keys.count <= most)
            trace_conflict(&annotator, id, token);
    }
    const int count = annotator.kept.keys.count;
    return (Annotations){annotator.by_state, count, count <= most};
}
