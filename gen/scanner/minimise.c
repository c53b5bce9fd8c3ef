/* Hopcroft's partition refinement (1971). When a block splits, the smaller half gets the new
 * number, and blocks serve as splitters in the order of their numbers. */
#include "scanner/dfa.h"

#include "base/vector.h"

typedef struct {
    int begin;
    int end;
    int marked; /* How many of its first members are marked. */
} DfaBlock;

typedef struct {
    DfaStateId *members; /* Block after block. */
    int *position;
    int *block_of;
    DfaBlock *blocks;
    int block_count;
    int *touched;
    int touched_count;
} DfaPartition;

/* For each target and class, a linked list of the transitions that lead there. */
typedef struct {
    int *first;
    int *next;
} DfaSources;

static void mark_dfa_state(DfaPartition *partition, DfaStateId state)
{
    DfaBlock *block = &partition->blocks[partition->block_of[state]];
    if (block->marked == 0)
        partition->touched[partition->touched_count++] = partition->block_of[state];
    const int to = block->begin + block->marked++;
    const DfaStateId displaced = partition->members[to];
    partition->members[partition->position[state]] = displaced;
    partition->position[displaced] = partition->position[state];
    partition->members[to] = state;
    partition->position[state] = to;
}

static void split_marked_blocks(DfaPartition *partition)
{
    while (partition->touched_count > 0) {
        DfaBlock *block = &partition->blocks[partition->touched[--partition->touched_count]];
        const int middle = block->begin + block->marked;
        block->marked = 0;
        if (middle == block->end)
            continue;
        DfaBlock half = *block;
        if (middle - block->begin <= block->end - middle)
            block->begin = half.end = middle;
        else
            block->end = half.begin = middle;
        for (int i = half.begin; i < half.end; i++)
            partition->block_of[partition->members[i]] = partition->block_count;
        partition->blocks[partition->block_count++] = half;
    }
}

static DfaPartition partition_by_rule(Arena *arena, const Dfa *dfa)
{
    const int count = dfa->state_count;
    DfaPartition partition = {.members = NEW_ARRAY(arena, DfaStateId, count),
                              .position = NEW_ARRAY(arena, int, count),
                              .block_of = NEW_ARRAY(arena, int, count),
                              .blocks = NEW_ARRAY(arena, DfaBlock, count),
                              .block_count = 1,
                              .touched = NEW_ARRAY(arena, int, count)};
    partition.blocks[0].end = count;
    int rule_count = 0;
    for (DfaStateId state = 0; state < count; state++) {
        partition.members[state] = partition.position[state] = state;
        if (dfa->accept[state] >= rule_count)
            rule_count = dfa->accept[state] + 1;
    }
    DfaStateId *first = arena_ints(arena, rule_count, -1);
    DfaStateId *next = NEW_ARRAY(arena, DfaStateId, count);
    for (DfaStateId state = 0; state < count; state++) {
        if (dfa->accept[state] != NO_SCAN_RULE) {
            next[state] = first[dfa->accept[state]];
            first[dfa->accept[state]] = state;
        }
    }
    for (ScanRuleId rule = 0; rule < rule_count; rule++) {
        for (DfaStateId state = first[rule]; state >= 0; state = next[state])
            mark_dfa_state(&partition, state);
        split_marked_blocks(&partition);
    }
    return partition;
}

static DfaSources find_dfa_sources(Arena *arena, const Dfa *dfa)
{
    const int count = dfa->state_count * dfa->class_count;
    const DfaSources sources = {arena_ints(arena, count, -1), NEW_ARRAY(arena, int, count)};
    for (int move = 0; move < count; move++) {
        int *head = &sources.first[dfa->next[move] * dfa->class_count + move % dfa->class_count];
        sources.next[move] = *head;
        *head = move;
    }
    return sources;
}

/* Block 0 need not be a splitter: what leads to no other block leads there. */
static void refine_dfa_partition(Arena *arena, const Dfa *dfa, DfaPartition *partition)
{
    const DfaSources sources = find_dfa_sources(arena, dfa);
    IntVector splitter = {0};
    for (int number = 1; number < partition->block_count; number++) {
        splitter.count = 0;
        for (int i = partition->blocks[number].begin; i < partition->blocks[number].end; i++)
            PUSH(arena, &splitter, partition->members[i]);
        for (int c = 0; c < dfa->class_count; c++) {
            for (int i = 0; i < splitter.count; i++) {
                for (int move = sources.first[splitter.items[i] * dfa->class_count + c]; move >= 0;
                     move = sources.next[move])
                    mark_dfa_state(partition, move / dfa->class_count);
            }
            split_marked_blocks(partition);
        }
    }
}

Dfa dfa_renumber(Arena *arena, const Dfa *dfa, const DfaStateId *kept, int count,
                 const DfaStateId *number)
{
    DfaStateId *next = NEW_ARRAY(arena, DfaStateId, count * dfa->class_count);
    ScanRuleId *accept = NEW_ARRAY(arena, ScanRuleId, count);
    DfaStateId *starts = NEW_ARRAY(arena, DfaStateId, dfa->mode_count);
    for (DfaStateId state = 0; state < count; state++) {
        accept[state] = dfa->accept[kept[state]];
        for (int c = 0; c < dfa->class_count; c++)
            next[state * dfa->class_count + c] = number[dfa_next_of_class(dfa, kept[state], c)];
    }
    for (int mode = 0; mode < dfa->mode_count; mode++)
        starts[mode] = number[dfa->starts[mode]];
    Dfa result = *dfa;
    result.state_count = count;
    result.next = next;
    result.accept = accept;
    result.starts = starts;
    return result;
}

Dfa dfa_minimise(Arena *arena, const Dfa *dfa)
{
    Arena *scratch = arena_child(arena);
    DfaPartition partition = partition_by_rule(scratch, dfa);
    refine_dfa_partition(scratch, dfa, &partition);

    DfaStateId *state_of_block = arena_ints(scratch, partition.block_count, -1);
    IntVector leaders = {0};
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        if (state_of_block[partition.block_of[state]] < 0) {
            state_of_block[partition.block_of[state]] = leaders.count;
            PUSH(scratch, &leaders, state);
        }
    }
    DfaStateId *number = NEW_ARRAY(scratch, DfaStateId, dfa->state_count);
    for (DfaStateId state = 0; state < dfa->state_count; state++)
        number[state] = state_of_block[partition.block_of[state]];
    const Dfa minimal = dfa_renumber(arena, dfa, leaders.items, leaders.count, number);
    arena_free(scratch);
    return minimal;
}
