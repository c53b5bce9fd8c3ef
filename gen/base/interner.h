/* A hash table that numbers distinct keys 0, 1, 2... in order of arrival. A key is any run of
 * bytes, and is copied. What belongs to a key lives in the caller's own vector. */
#ifndef PICI_BASE_INTERNER_H
#define PICI_BASE_INTERNER_H

#include "base/vector.h"

#include <stdint.h>

typedef struct {
    const void *bytes;
    size_t length;
    uint32_t hash;
} InternedKey;

/* Start from (Interner){.arena = arena}. */
typedef struct {
    Arena *arena;
    VECTOR(InternedKey) keys;
    int *slots;
    uint32_t slot_count;
} Interner;

/* The key's number. A new key gets the value that keys.count had before the call. */
int intern(Interner *table, const void *bytes, size_t length);
int intern_ints(Interner *table, const int *items, int count);
/* The key's number, or -1. */
int interner_find(const Interner *table, const void *bytes, size_t length);

#endif
