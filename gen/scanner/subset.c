/* A DFA state is the sorted set of the NFA nodes in it that read a byte or accept. Bytes that no
 * node tells apart form a class, and each class is followed once. */
#include "scanner/subset.h"

#include <limits.h>
#include <string.h>

/* A few states with huge sets cost as much as many states, so visits to nodes are limited too. */
enum { VISITS_PER_DFA_STATE = 10000 };

/* The limit on states also bounds the NFA, and keeps a state times a class within an int. */
enum { NFA_NODES_PER_DFA_STATE = 100, MOST_DFA_STATES = INT_MAX / BYTE_VALUES / 2 };

typedef struct {
    Arena *arena;
    const SubsetProblem *problem;
    const NfaNode *nodes;
    Interner states;
    IntVector pending; /* The nodes that the next closure starts from. */
    IntVector members;
    IntVector visited;
    bool *is_visited;
    Interner ties;
    IntVector tied;
    int64_t visits_left;
} SubsetBuilder;

int most_dfa_states(const Limits *limits)
{
    const int asked = limits->most[LIMIT_SCANNER_STATES];
    return asked < MOST_DFA_STATES ? asked : MOST_DFA_STATES;
}

int most_nfa_nodes(const Limits *limits)
{
    return most_dfa_states(limits) * NFA_NODES_PER_DFA_STATE;
}

static void find_byte_classes(const Nfa *nfa, Dfa *dfa)
{
    dfa->class_count = 1;
    for (int i = 0; i < nfa->sets.keys.count; i++) {
        const ByteSet set = nfa_set(nfa, i);
        int renumbered[BYTE_VALUES][2];
        memset(renumbered, -1, sizeof renumbered);
        dfa->class_count = 0;
        for (int byte = 0; byte < BYTE_VALUES; byte++) {
            int *number = &renumbered[dfa->class_of[byte]][bitset_has(set.bits, byte)];
            if (*number < 0)
                *number = dfa->class_count++;
            dfa->class_of[byte] = *number;
        }
    }
}

/* For each byte set of the NFA, the classes in it. */
static const ByteSet *classes_of_sets(Arena *arena, const Nfa *nfa, const Dfa *dfa)
{
    ByteSet *classes = NEW_ARRAY(arena, ByteSet, nfa->sets.keys.count);
    for (int i = 0; i < nfa->sets.keys.count; i++) {
        const ByteSet set = nfa_set(nfa, i);
        FOR_EACH_BIT(byte, set.bits, BYTE_SET_WORDS)
        {
            bitset_add(classes[i].bits, dfa->class_of[byte]);
        }
    }
    return classes;
}

/* The state that is the closure of `seeds`. */
static DfaStateId subset_state(SubsetBuilder *builder, const IntVector *seeds)
{
    IntVector *pending = &builder->pending;
    for (int i = 0; i < seeds->count; i++)
        PUSH(builder->arena, pending, seeds->items[i]);
    builder->members.count = builder->visited.count = 0;
    while (pending->count > 0) {
        const NfaNodeId id = pending->items[--pending->count];
        if (id == NO_NFA_NODE || builder->is_visited[id])
            continue;
        builder->is_visited[id] = true;
        PUSH(builder->arena, &builder->visited, id);
        const NfaNode *node = &builder->nodes[id];
        if (node->set != NO_BYTE_SET || node->accept != NO_SCAN_RULE) {
            PUSH(builder->arena, &builder->members, id);
        } else {
            PUSH(builder->arena, pending, node->other);
            PUSH(builder->arena, pending, node->out);
        }
    }
    for (int i = 0; i < builder->visited.count; i++)
        builder->is_visited[builder->visited.items[i]] = false;
    builder->visits_left -= builder->visited.count;
    if (builder->members.count == 0)
        return DFA_DEAD;
    sort_ints(builder->members.items, builder->members.count);
    return intern_ints(&builder->states, builder->members.items, builder->members.count);
}

static int tie_of_members(SubsetBuilder *builder, const NfaNodeId *members, int count)
{
    IntVector *tied = &builder->tied;
    tied->count = 0;
    for (int i = 0; i < count; i++) {
        if (builder->nodes[members[i]].accept != NO_SCAN_RULE)
            PUSH(builder->arena, tied, builder->nodes[members[i]].accept);
    }
    return tied->count == 0 ? NO_SCAN_RULE : intern_ints(&builder->ties, tied->items, tied->count);
}

static bool same_int_vectors(const IntVector *a, const IntVector *b)
{
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->items, b->items, (size_t)a->count * sizeof(int)) == 0);
}

static bool subset_within_limit(const SubsetBuilder *builder)
{
    return builder->states.keys.count - 1 <= builder->problem->most_states &&
           builder->visits_left >= 0;
}

static bool is_same_move(const IntVector *moves, int a, int b)
{
    return b >= 0 && same_int_vectors(&moves[a], &moves[b]);
}

/* Most classes of a state move like another, and a small cache spares them the closure. */
static void add_subset_row(SubsetBuilder *builder, const IntVector *moves, int class_count,
                           IntVector *next)
{
    enum { RECENT_MOVES = 64 };
    int recent[RECENT_MOVES];
    memset(recent, -1, sizeof recent);
    const int row = next->count;
    for (int c = 0; c < class_count && subset_within_limit(builder); c++) {
        unsigned hash = 0;
        for (int i = 0; i < moves[c].count; i++)
            hash = hash * 31 + (unsigned)moves[c].items[i];
        int *twin = &recent[hash % RECENT_MOVES];
        const bool has_twin = next->items != NULL && is_same_move(moves, c, *twin);
        const DfaStateId target =
            has_twin ? next->items[row + *twin] : subset_state(builder, &moves[c]);
        *twin = c;
        builder->visits_left -= moves[c].count;
        PUSH(builder->arena, next, target);
    }
}

/* A rule's nodes lie together, and end with the one that accepts. */
static ScanRuleId busiest_rule(const SubsetBuilder *builder)
{
    const InternedKey key = builder->states.keys.items[builder->states.keys.count - 1];
    const NfaNodeId *members = key.bytes;
    ScanRuleId busiest = 0;
    int most = 0;
    int share = 0;
    NfaNodeId end = NO_NFA_NODE;
    for (size_t i = 0; i < key.length / sizeof *members; i++) {
        if (members[i] > end) {
            share = 0;
            for (end = members[i]; builder->nodes[end].accept == NO_SCAN_RULE;)
                end++;
        }
        if (++share > most) {
            most = share;
            busiest = builder->nodes[end].accept;
        }
    }
    return busiest;
}

bool subset_construct(Arena *arena, const SubsetProblem *problem, Subsets *result)
{
    Dfa *dfa = &result->dfa;
    const Nfa *nfa = problem->nfa;
    SubsetBuilder builder = {.arena = arena,
                             .problem = problem,
                             .nodes = nfa->nodes.items,
                             .states = {.arena = arena},
                             .is_visited = NEW_ARRAY(arena, bool, nfa->nodes.count),
                             .ties = {.arena = arena},
                             .visits_left = (int64_t)problem->most_states * VISITS_PER_DFA_STATE};
    *result = (Subsets){.dfa = {.mode_count = problem->mode_count}};
    find_byte_classes(nfa, dfa);
    const ByteSet *classes = classes_of_sets(arena, nfa, dfa);
    intern(&builder.states, "", 0);
    DfaStateId *starts = NEW_ARRAY(arena, DfaStateId, problem->mode_count);
    for (int mode = 0; mode < problem->mode_count && subset_within_limit(&builder); mode++)
        starts[mode] = subset_state(&builder, &problem->entries[mode]);

    IntVector *moves = NEW_ARRAY(arena, IntVector, dfa->class_count);
    IntVector next = {0};
    IntVector accept = {0};
    while (accept.count < builder.states.keys.count && subset_within_limit(&builder)) {
        const InternedKey key = builder.states.keys.items[accept.count];
        const NfaNodeId *members = key.bytes;
        const int count = (int)(key.length / sizeof *members);
        PUSH(arena, &accept, tie_of_members(&builder, members, count));
        for (int c = 0; c < dfa->class_count; c++)
            moves[c].count = 0;
        for (int i = 0; i < count; i++) {
            const NfaNode *node = &builder.nodes[members[i]];
            if (node->set == NO_BYTE_SET)
                continue;
            FOR_EACH_BIT(c, classes[node->set].bits, BYTE_SET_WORDS)
            {
                PUSH(arena, &moves[c], node->out);
            }
        }
        add_subset_row(&builder, moves, dfa->class_count, &next);
    }
    dfa->state_count = accept.count;
    dfa->next = next.items;
    dfa->accept = accept.items;
    dfa->starts = starts;
    for (int i = 0; i < builder.ties.keys.count; i++) {
        const InternedKey key = builder.ties.keys.items[i];
        PUSH(arena, &result->ties, (Tie){key.bytes, (int)(key.length / sizeof(ScanRuleId))});
    }
    result->busiest = busiest_rule(&builder);
    return subset_within_limit(&builder);
}
