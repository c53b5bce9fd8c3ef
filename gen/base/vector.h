/* Growable arrays in an arena. A zeroed vector is empty; always push with the same arena. */
#ifndef PICI_BASE_VECTOR_H
#define PICI_BASE_VECTOR_H

#include "base/arena.h"

#define VECTOR(Type) \
    struct {         \
        Type *items; \
        int count;   \
        int room;    \
    }

typedef VECTOR(int) IntVector;
typedef VECTOR(const char *) StringVector;

/* Appends the value, which must not read the vector. `vector` is evaluated more than once. */
#define PUSH(arena, vector, ...)                                                      \
    ((void)((vector)->count < (vector)->room ||                                       \
            ((vector)->items = vector_grow((arena), (vector)->items, &(vector)->room, \
                                           sizeof *(vector)->items))),                \
     (void)((vector)->items[(vector)->count++] = (__VA_ARGS__)))

void *vector_grow(Arena *arena, void *items, int *room, size_t size);

void sort_ints(int *items, int count);

#endif
