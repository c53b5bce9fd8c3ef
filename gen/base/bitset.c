#include "base/bitset.h"

static int count_ones(BitWord word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    return (int)(((word + (word >> 4)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >> 56);
}

static int lowest_one(BitWord word)
{
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    return count_ones(~word & (word - 1));
#endif
}

BitWord *bitset_new(Arena *arena, int words)
{
    return NEW_ARRAY(arena, BitWord, words);
}

bool bitset_union(BitWord *set, const BitWord *other, int words)
{
    BitWord added = 0;
    for (int i = 0; i < words; i++) {
        added |= other[i] & ~set[i];
        set[i] |= other[i];
    }
    return added != 0;
}

bool bitset_intersects(const BitWord *set, const BitWord *other, int words)
{
    for (int i = 0; i < words; i++)
        if ((set[i] & other[i]) != 0)
            return true;
    return false;
}

int bitset_count(const BitWord *set, int words)
{
    int count = 0;
    for (int i = 0; i < words; i++)
        count += count_ones(set[i]);
    return count;
}

int bitset_next(const BitWord *set, int words, int from)
{
    BitWord wanted = ~(BitWord)0 << (unsigned)from % WORD_BITS;
    for (int i = from / WORD_BITS; i < words; i++, wanted = ~(BitWord)0)
        if ((set[i] & wanted) != 0)
            return i * WORD_BITS + lowest_one(set[i] & wanted);
    return -1;
}
