/* A DFA state is the sorted set of the NFA nodes in it that read a byte or accept. Bytes that no
 * node tells apart form a class, and each class is followed once. */
#include "scanner/subset.h"

#include <string.h>

/* A few states with huge sets cost as much as many states, so visits to nodes are limited too. */
enum { VISITS_PER_DFA_STATE = 10000 };

typedef struct {
    Arena *arena;
    const SubsetProblem *problem;
    const NfaNode *nodes;
    Interner states;
    IntVector pending; /* The nodes that the next closure starts from. */
    IntVector members;
    IntVector visited;
    bool *is_visited;
    bool *is_met; /* For each literal, whether some state has accepted it. */
    int64_t visits_left;
} SubsetBuilder;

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

/* The earliest rule wins. A literal gives way to a pattern of its own token, for its action. */
static ScanRuleId winning_rule(const SubsetBuilder *builder, const NfaNodeId *members, int count,
                               ScanRuleId *beaten_by)
{
    const ScanRule *rules = builder->problem->rules;
    ScanRuleId winner = NO_SCAN_RULE;
    for (int i = 0; i < count; i++) {
        const ScanRuleId rule = builder->nodes[members[i]].accept;
        if (rule == NO_SCAN_RULE)
            continue;
        if (winner == NO_SCAN_RULE ||
            (rules[winner].pattern == NULL && rules[winner].token == rules[rule].token))
            winner = rule;
        if (beaten_by[rule] != rule)
            beaten_by[rule] = winner;
    }
    return winner;
}

/* A literal has a host only if it wins, and the rule after it is always the same pattern. */
static void note_hosts(SubsetBuilder *builder, const NfaNodeId *members, int count,
                       ScanRuleId winner, ScanRuleId *hosts)
{
    const ScanRule *rules = builder->problem->rules;
    ScanRuleId next = NO_SCAN_RULE;
    for (int i = count - 1; i >= 0; i--) {
        const ScanRuleId rule = builder->nodes[members[i]].accept;
        if (rule == NO_SCAN_RULE)
            continue;
        if (rules[rule].pattern == NULL) {
            const bool is_hosted =
                rule == winner && next != NO_SCAN_RULE && rules[next].pattern != NULL;
            const bool agrees = !builder->is_met[rule] || hosts[rule] == next;
            hosts[rule] = is_hosted && agrees ? next : NO_SCAN_RULE;
            builder->is_met[rule] = true;
        }
        next = rule;
    }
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

static void add_subset_row(SubsetBuilder *builder, const IntVector *moves, int class_count,
                           IntVector *next)
{
    DfaStateId target = DFA_DEAD;
    for (int c = 0; c < class_count && subset_within_limit(builder); c++) {
        if (c == 0 || !same_int_vectors(&moves[c], &moves[c - 1]))
            target = subset_state(builder, &moves[c]);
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

bool subset_construct(Arena *arena, const SubsetProblem *problem, SubsetResult *result)
{
    Dfa *dfa = &result->dfa;
    const Nfa *nfa = problem->nfa;
    SubsetBuilder builder = {.arena = arena,
                             .problem = problem,
                             .nodes = nfa->nodes.items,
                             .states = {.arena = arena},
                             .is_visited = NEW_ARRAY(arena, bool, nfa->nodes.count),
                             .is_met = NEW_ARRAY(arena, bool, problem->rule_count),
                             .visits_left = (int64_t)problem->most_states * VISITS_PER_DFA_STATE};
    *dfa = (Dfa){.mode_count = problem->mode_count};
    result->hosts = arena_ints(arena, problem->rule_count, NO_SCAN_RULE);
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
        const ScanRuleId winner = winning_rule(&builder, members, count, result->beaten_by);
        note_hosts(&builder, members, count, winner, result->hosts);
        PUSH(arena, &accept, winner);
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
    result->busiest = busiest_rule(&builder);
    return subset_within_limit(&builder);
}
