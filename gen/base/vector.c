#include "base/vector.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>

void *vector_grow(Arena *arena, void *items, int *room, size_t size)
{
    const size_t old = (size_t)*room;
    if (old > INT_MAX / 2)
        return arena_alloc(arena, SIZE_MAX, size); /* Fails: the count would not fit an int. */
    *room = old == 0 ? 4 : *room * 2;
    return arena_grow(arena, items, old, (size_t)*room, size);
}

static int compare_ints(const void *left, const void *right)
{
    const int a = *(const int *)left;
    const int b = *(const int *)right;
    return (a > b) - (a < b);
}

void sort_ints(int *items, int count)
{
    if (count > 1)
        qsort(items, (size_t)count, sizeof *items, compare_ints);
}
