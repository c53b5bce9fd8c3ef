#include "base/heap.h"

#include <stdbool.h>

static bool heap_entry_precedes(HeapEntry a, HeapEntry b)
{
    return a.key != b.key ? a.key < b.key : a.value < b.value;
}

void heap_push(Heap *heap, int key, int value)
{
    const HeapEntry entry = {key, value};
    int at = heap->entries.count;
    PUSH(heap->arena, &heap->entries, entry);
    HeapEntry *entries = heap->entries.items;
    for (; at > 0 && heap_entry_precedes(entry, entries[(at - 1) / 2]); at = (at - 1) / 2)
        entries[at] = entries[(at - 1) / 2];
    entries[at] = entry;
}

HeapEntry heap_pop(Heap *heap)
{
    HeapEntry *entries = heap->entries.items;
    const HeapEntry least = entries[0];
    const int count = --heap->entries.count;
    int at = 0;
    for (int child = 1; child < count; at = child, child = 2 * at + 1) {
        child += child + 1 < count && heap_entry_precedes(entries[child + 1], entries[child]);
        if (!heap_entry_precedes(entries[child], entries[count]))
            break;
        entries[at] = entries[child];
    }
    entries[at] = entries[count];
    return least;
}
