/* Sets of small integers, as arrays of words. The caller keeps the length in words. */
#ifndef PICI_BASE_BITSET_H
#define PICI_BASE_BITSET_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef uint64_t BitWord;
enum { WORD_BITS = 64 };

static inline int bitset_words(int bits)
{
    return (bits + WORD_BITS - 1) / WORD_BITS;
}

static inline bool bitset_has(const BitWord *set, int bit)
{
    return (set[(unsigned)bit / WORD_BITS] >> (unsigned)bit % WORD_BITS & 1) != 0;
}

static inline void bitset_add(BitWord *set, int bit)
{
    set[(unsigned)bit / WORD_BITS] |= (BitWord)1 << (unsigned)bit % WORD_BITS;
}

static inline void bitset_remove(BitWord *set, int bit)
{
    set[(unsigned)bit / WORD_BITS] &= ~((BitWord)1 << (unsigned)bit % WORD_BITS);
}

BitWord *bitset_new(Arena *arena, int words);
/* Adds `other` to `set`, and tells whether that changed it. */
bool bitset_union(BitWord *set, const BitWord *other, int words);
bool bitset_intersects(const BitWord *set, const BitWord *other, int words);
int bitset_count(const BitWord *set, int words);
/* The least member that is at least `from`, or -1. */
int bitset_next(const BitWord *set, int words, int from);

#define FOR_EACH_BIT(bit, set, words)                          \
    for (int bit = bitset_next((set), (words), 0); (bit) >= 0; \
         (bit) = bitset_next((set), (words), (bit) + 1))

#endif
