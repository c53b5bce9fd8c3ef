/* Each byte has the share that it might have in a program's text. A move costs the bits of surprise
 * in it, and Dijkstra's algorithm finds each state's cheapest way from a start. */
#include "scanner/heat.h"

#include "base/heap.h"

enum { QUARTERS_PER_BIT = 4, LATER_MODE_COST = 3 * QUARTERS_PER_BIT };

static int byte_share(int byte)
{
    if (byte == ' ')
        return 1000;
    if (byte == '\n' || (byte >= 'a' && byte <= 'z'))
        return 150;
    return byte == '\t' || (byte > ' ' && byte <= '~') ? 30 : 1;
}

/* In quarters of a bit, and roughly. */
static int surprise(int part, int whole)
{
    int cost = 0;
    for (long scaled = part * 64L; scaled < whole * 64L; scaled += scaled * 3 / 16)
        cost++;
    return cost;
}

/* `shares` is zero for every state, before and after. A state's own loop takes no share. */
static void offer_moves(Heap *heap, const Dfa *dfa, HeapEntry from, const int *class_shares,
                        int *shares)
{
    int whole = 0;
    for (int c = 0; c < dfa->class_count; c++) {
        const DfaStateId target = dfa_next_of_class(dfa, from.value, c);
        shares[target] += class_shares[c];
        whole += target == from.value ? 0 : class_shares[c];
    }
    for (int c = 0; c < dfa->class_count; c++) {
        const DfaStateId target = dfa_next_of_class(dfa, from.value, c);
        if (shares[target] > 0 && target != DFA_DEAD && target != from.value)
            heap_push(heap, from.key + surprise(shares[target], whole), target);
        shares[target] = 0;
    }
}

Dfa dfa_by_heat(Arena *arena, const Dfa *dfa)
{
    Arena *scratch = arena_child(arena);
    int class_shares[BYTE_VALUES] = {0};
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        class_shares[dfa->class_of[byte]] += byte_share(byte);
    int *shares = NEW_ARRAY(scratch, int, dfa->state_count);
    DfaStateId *number = NEW_ARRAY(scratch, DfaStateId, dfa->state_count);
    IntVector order = {0};
    Heap heap = {.arena = scratch};
    PUSH(scratch, &order, DFA_DEAD);
    for (int mode = 0; mode < dfa->mode_count; mode++)
        heap_push(&heap, mode == 0 ? 0 : LATER_MODE_COST, dfa->starts[mode]);
    while (heap.entries.count > 0) {
        const HeapEntry entry = heap_pop(&heap);
        if (entry.value == DFA_DEAD || number[entry.value] != DFA_DEAD)
            continue;
        number[entry.value] = order.count;
        PUSH(scratch, &order, entry.value);
        offer_moves(&heap, dfa, entry, class_shares, shares);
    }
    const Dfa sorted = dfa_renumber(arena, dfa, order.items, order.count, number);
    arena_free(scratch);
    return sorted;
}
