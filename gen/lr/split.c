/* Phase 3 of IELR (see annotations.c). Lookaheads are pushed forward through the machine, and each
 * transition goes to a copy of its target in which every annotated conflict ends the same way, or
 * does not arise. Canonical LR(1) is the same walk, with copies that share only equal lookaheads.
 */
#include "lr/split.h"

#include "base/interner.h"
#include "lr/annotations.h"

#include <limits.h>

/* Looking at every copy for one to merge with would be quadratic, and only saves states. */
enum { MOST_COPIES_TRIED = 256, ANNOTATIONS_FOR_EACH_STATE = 16 };

typedef struct {
    StateId core;
    StateId next_copy;
    BitWord *kernel;         /* Lookaheads, or NULL until a transition arrives. */
    Outcome *outcomes;       /* For each annotation of the core. */
    Transition *transitions; /* NULL while they are the core's. */
    bool is_expanded;        /* With the lookaheads that it has now. */
} StateCopy;

typedef struct {
    Arena *arena;
    const Machine *cores;
    Inflows inflows;
    int words;
    const AnnotationList *annotations; /* NULL for canonical LR(1). */
    const SetArray *relevant;          /* By core: the lookaheads that annotations ask about. */

    VECTOR(StateCopy) copies;
    IntVector stale;
    /* Signatures seen before, each with the copy that took it. A signature is a core followed by
     * outcomes or, for canonical LR(1), by lookaheads. */
    Interner signatures;
    IntVector copy_of_signature;

    SetArray follows;  /* By goto of the state being expanded. */
    BitWord *arriving; /* The core, and then the lookaheads that a transition brings. */
    int *verdicts;     /* The core, and then the outcomes that those lookaheads give. */
} Splitter;

static bool may_split(const Splitter *splitter, StateId core)
{
    return splitter->annotations == NULL || splitter->annotations[core].count > 0;
}

static int kernel_set_words(const Splitter *splitter, StateId core)
{
    return splitter->cores->states[core].kernel_count * splitter->words;
}

static void find_goto_follows(Splitter *splitter, const StateCopy *copy)
{
    const SetArray kernel = {copy->kernel, splitter->words};
    for (int g = 0; g < machine_goto_count(&splitter->cores->states[copy->core]); g++) {
        const Inflow inflow = goto_inflow(&splitter->inflows, copy->core, g);
        BitWord *follow = set_at(splitter->follows, g);
        set_assign(follow, inflow.always, splitter->words);
        if (copy->kernel != NULL)
            FOR_EACH_BIT(index, inflow.kernel, inflow.kernel_words)
        set_include(follow, set_at(kernel, index), splitter->words);
    }
}

static SetArray find_arriving(Splitter *splitter, const StateCopy *from, StateId core)
{
    const MachineState *source = &splitter->cores->states[from->core];
    const MachineState *target = &splitter->cores->states[core];
    const SetArray kernel = {from->kernel, splitter->words};
    const SetArray arriving = {splitter->arriving + 1, splitter->words};
    splitter->arriving[0] = (BitWord)core;
    for (int k = 0; k < target->kernel_count; k++) {
        const int slot = item_slot(splitter->cores->grammar, source, target->kernel[k] - 1);
        BitWord *set = set_at(arriving, k);
        if (slot >= source->kernel_count)
            set_assign(set, set_at(splitter->follows, slot - source->kernel_count), arriving.words);
        else if (from->kernel != NULL)
            set_assign(set, set_at(kernel, slot), arriving.words);
        else
            set_clear(set, arriving.words);
    }
    return arriving;
}

static StateId *signature_slot(Splitter *splitter, const void *signature, size_t length)
{
    const int key = intern(&splitter->signatures, signature, length);
    if (key == splitter->copy_of_signature.count)
        PUSH(splitter->arena, &splitter->copy_of_signature, NO_STATE);
    return &splitter->copy_of_signature.items[key];
}

static StateId new_copy(Splitter *splitter, StateId core, SetArray arriving)
{
    StateId id = core;
    if (splitter->copies.items[core].kernel != NULL) {
        id = splitter->copies.count;
        const StateId next = splitter->copies.items[core].next_copy;
        PUSH(splitter->arena, &splitter->copies, (StateCopy){.core = core, .next_copy = next});
        splitter->copies.items[core].next_copy = id;
    }
    StateCopy *copy = &splitter->copies.items[id];
    copy->kernel =
        COPY_ARRAY(splitter->arena, BitWord, arriving.bits, kernel_set_words(splitter, core));
    if (splitter->annotations != NULL)
        copy->outcomes = COPY_ARRAY(splitter->arena, Outcome, splitter->verdicts + 1,
                                    splitter->annotations[core].count);
    return id;
}

static StateId canonical_target(Splitter *splitter, StateId core, SetArray arriving)
{
    const size_t length = (size_t)(1 + kernel_set_words(splitter, core)) * sizeof(BitWord);
    StateId *slot = signature_slot(splitter, splitter->arriving, length);
    if (*slot == NO_STATE)
        *slot = new_copy(splitter, core, arriving);
    return *slot;
}

static bool accepts_verdicts(const Splitter *splitter, StateId id)
{
    const StateCopy *copy = &splitter->copies.items[id];
    if (copy->kernel == NULL)
        return false;
    const Outcome *verdicts = splitter->verdicts + 1;
    for (int i = 0; i < splitter->annotations[copy->core].count; i++)
        if (verdicts[i] != copy->outcomes[i] && verdicts[i] != OUTCOME_NONE &&
            copy->outcomes[i] != OUTCOME_NONE)
            return false;
    return true;
}

/* The oldest copy that fits, among the original and the latest few. */
static StateId find_compatible_copy(const Splitter *splitter, StateId core)
{
    if (accepts_verdicts(splitter, core))
        return core;
    StateId found = NO_STATE;
    StateId id = splitter->copies.items[core].next_copy;
    for (int tried = 0; id != NO_STATE && tried < MOST_COPIES_TRIED; tried++) {
        if (accepts_verdicts(splitter, id))
            found = id;
        id = splitter->copies.items[id].next_copy;
    }
    return found;
}

static void merge_into_copy(Splitter *splitter, StateId id, SetArray arriving)
{
    StateCopy *copy = &splitter->copies.items[id];
    if (!bitset_union(copy->kernel, arriving.bits, kernel_set_words(splitter, copy->core)))
        return;
    for (int i = 0; i < splitter->annotations[copy->core].count; i++)
        if (copy->outcomes[i] == OUTCOME_NONE)
            copy->outcomes[i] = splitter->verdicts[1 + i];
    if (copy->is_expanded) {
        copy->is_expanded = false;
        PUSH(splitter->arena, &splitter->stale, id);
    }
}

static StateId minimal_target(Splitter *splitter, StateId current, SetArray arriving)
{
    const StateId core = splitter->copies.items[current].core;
    const AnnotationList *annotations = &splitter->annotations[core];
    set_restrict(arriving.bits, splitter->relevant[core].bits, kernel_set_words(splitter, core));
    splitter->verdicts[0] = core;
    for (int i = 0; i < annotations->count; i++)
        splitter->verdicts[1 + i] =
            annotation_outcome(splitter->cores->grammar, annotations->items[i], arriving);

    StateId target = current;
    if (!accepts_verdicts(splitter, current)) {
        const size_t length = (size_t)(1 + annotations->count) * sizeof(int);
        StateId *slot = signature_slot(splitter, splitter->verdicts, length);
        if (*slot == NO_STATE)
            *slot = find_compatible_copy(splitter, core);
        if (*slot == NO_STATE)
            *slot = new_copy(splitter, core, arriving);
        target = *slot;
    }
    merge_into_copy(splitter, target, arriving);
    return target;
}

static const Transition *copy_transitions(const Splitter *splitter, StateId id)
{
    const StateCopy *copy = &splitter->copies.items[id];
    return copy->transitions != NULL ? copy->transitions
                                     : splitter->cores->states[copy->core].transitions;
}

static void redirect_transition(Splitter *splitter, StateId id, int index, StateId target)
{
    if (copy_transitions(splitter, id)[index].target == target)
        return;
    StateCopy *copy = &splitter->copies.items[id];
    const MachineState *core = &splitter->cores->states[copy->core];
    if (copy->transitions == NULL)
        copy->transitions =
            COPY_ARRAY(splitter->arena, Transition, core->transitions, core->transition_count);
    copy->transitions[index].target = target;
}

static void expand_copy(Splitter *splitter, StateId id)
{
    splitter->copies.items[id].is_expanded = true;
    const StateCopy copy = splitter->copies.items[id]; /* The vector may move. */
    const MachineState *core = &splitter->cores->states[copy.core];
    bool has_follows = false;
    for (int i = 0; i < core->transition_count; i++) {
        const StateId target = core->transitions[i].target;
        if (!may_split(splitter, target))
            continue;
        if (!has_follows)
            find_goto_follows(splitter, &copy);
        has_follows = true;
        const SetArray arriving = find_arriving(splitter, &copy, target);
        const StateId current = copy_transitions(splitter, id)[i].target;
        redirect_transition(splitter, id, i,
                            splitter->annotations == NULL
                                ? canonical_target(splitter, target, arriving)
                                : minimal_target(splitter, current, arriving));
    }
}

/* `numbers` renumbers the states, unless it is NULL. */
static const Machine *machine_of_copies(Splitter *splitter, const StateId *numbers)
{
    MachineState *states = NEW_ARRAY(splitter->arena, MachineState, splitter->copies.count);
    int count = 0;
    for (StateId id = 0; id < splitter->copies.count; id++) {
        if (numbers != NULL && numbers[id] == NO_STATE)
            continue;
        MachineState *state = &states[count++];
        *state = splitter->cores->states[splitter->copies.items[id].core];
        for (int i = 0; i < state->transition_count && numbers != NULL; i++)
            redirect_transition(splitter, id, i, numbers[copy_transitions(splitter, id)[i].target]);
        state->transitions = copy_transitions(splitter, id);
    }
    Machine *machine = NEW(splitter->arena, Machine);
    *machine = (Machine){splitter->cores->grammar, states, count};
    return machine;
}

/* Redirecting a transition can leave a copy that nothing leads to. */
static const Machine *machine_without_orphans(Splitter *splitter)
{
    const Machine *all = machine_of_copies(splitter, NULL);
    const StateId *numbers = machine_number_reachable(splitter->arena, all, NULL);
    const StateId last = all->state_count - 1;
    return numbers[last] == last ? all : machine_of_copies(splitter, numbers);
}

static const SetArray *find_relevant_lookaheads(const Splitter *splitter)
{
    SetArray *relevant = NEW_ARRAY(splitter->arena, SetArray, splitter->cores->state_count);
    for (StateId core = 0; core < splitter->cores->state_count; core++) {
        const AnnotationList *list = &splitter->annotations[core];
        if (list->count > 0)
            relevant[core] = set_array_new(
                splitter->arena, splitter->cores->states[core].kernel_count, splitter->words);
        for (int i = 0; i < list->count; i++) {
            const Annotation *annotation = list->items[i];
            for (int c = 0; c < annotation->contribution_count; c++) {
                const int index = annotation->contributions[c].kernel_index;
                if (index != ALWAYS_CONTRIBUTES)
                    bitset_add(set_at(relevant[core], index), annotation->token);
            }
        }
    }
    return relevant;
}

static Splitter splitter_new(Arena *arena, const Lookaheads *lalr)
{
    const Grammar *grammar = lalr->machine->grammar;
    int most_items = 0;
    int most_gotos = 0;
    for (StateId core = 0; core < lalr->machine->state_count; core++) {
        const MachineState *state = &lalr->machine->states[core];
        if (state->kernel_count > most_items)
            most_items = state->kernel_count;
        if (machine_goto_count(state) > most_gotos)
            most_gotos = machine_goto_count(state);
    }
    return (Splitter){
        .arena = arena,
        .cores = lalr->machine,
        .inflows = inflows_new(arena, lalr),
        .words = grammar->token_words,
        .signatures = {.arena = arena},
        .follows = set_array_new(arena, most_gotos, grammar->token_words),
        .arriving = set_array_new(arena, 1 + most_items, grammar->token_words).bits,
    };
}

/* A state comes after one of its predecessors, so it has lookaheads by the time it is expanded. */
static const Machine *run_splitter(Splitter *splitter, int most_states)
{
    for (StateId core = 0; core < splitter->cores->state_count; core++)
        PUSH(splitter->arena, &splitter->copies, (StateCopy){.core = core, .next_copy = NO_STATE});
    for (StateId next = 0; next < splitter->copies.count || splitter->stale.count > 0;) {
        IntVector *stale = &splitter->stale;
        expand_copy(splitter, stale->count > 0 ? stale->items[--stale->count] : next++);
        if (splitter->copies.count > most_states)
            return NULL;
    }
    return machine_without_orphans(splitter);
}

const Machine *split_fully(Arena *arena, const Lookaheads *lalr, int most_states)
{
    Splitter splitter = splitter_new(arena, lalr);
    return run_splitter(&splitter, most_states);
}

const Machine *split_minimally(Arena *arena, const Lookaheads *lalr, bool only_fallbacks,
                               int most_states)
{
    Splitter splitter = splitter_new(arena, lalr);
    const int most_annotations = most_states < INT_MAX / ANNOTATIONS_FOR_EACH_STATE
                                     ? most_states * ANNOTATIONS_FOR_EACH_STATE
                                     : INT_MAX - 1;
    const Annotations annotations =
        annotate_states(arena, &splitter.inflows, only_fallbacks, most_annotations);
    if (annotations.count == 0)
        return lalr->machine;
    /* Canonical states need no annotations, and act the same. */
    if (!annotations.is_complete)
        return run_splitter(&splitter, most_states);
    splitter.annotations = annotations.by_state;
    splitter.relevant = find_relevant_lookaheads(&splitter);
    splitter.verdicts = NEW_ARRAY(arena, int, 1 + annotations.count);
    return run_splitter(&splitter, most_states);
}
