/* A priority queue of integers. */
#ifndef PICI_BASE_HEAP_H
#define PICI_BASE_HEAP_H

#include "base/vector.h"

typedef struct {
    int key;
    int value;
} HeapEntry;

/* Start from (Heap){.arena = arena}. */
typedef struct {
    Arena *arena;
    VECTOR(HeapEntry) entries;
} Heap;

void heap_push(Heap *heap, int key, int value);
/* Removes the entry with the least key; of those, the one with the least value. */
HeapEntry heap_pop(Heap *heap);

#endif
