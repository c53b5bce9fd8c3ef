/* Open addressing with linear probing. A slot holds a key's number plus one. */
#include "base/interner.h"

#include <string.h>

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * 0x9e3779b97f4a7c15U;
    return hash ^ hash >> 29;
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t length)
{
    uint64_t hash = length;
    uint64_t word = 0;
    for (; length >= sizeof word; bytes += sizeof word, length -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; length > 0; length--)
        word = word << 8 | *bytes++;
    return (uint32_t)(mix(mix(hash, word), 0) >> 32);
}

static int *probe(const Interner *table, InternedKey key)
{
    for (uint32_t at = key.hash;; at++) {
        int *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == 0)
            return slot;
        const InternedKey *held = &table->keys.items[*slot - 1];
        if (held->hash == key.hash && held->length == key.length &&
            (key.length == 0 || memcmp(held->bytes, key.bytes, key.length) == 0))
            return slot;
    }
}

static void rehash(Interner *table)
{
    const uint32_t count = table->slot_count == 0 ? 16 : table->slot_count * 2;
    table->slots = arena_grow(table->arena, table->slots, table->slot_count, count, sizeof(int));
    memset(table->slots, 0, count * sizeof(int));
    table->slot_count = count;
    for (int i = 0; i < table->keys.count; i++)
        *probe(table, table->keys.items[i]) = i + 1;
}

int intern(Interner *table, const void *bytes, size_t length)
{
    if ((uint32_t)table->keys.count >= table->slot_count / 2)
        rehash(table);
    InternedKey key = {bytes, length, hash_bytes(bytes, length)};
    int *slot = probe(table, key);
    if (*slot == 0) {
        key.bytes = arena_copy(table->arena, bytes, length, 1);
        PUSH(table->arena, &table->keys, key);
        *slot = table->keys.count;
    }
    return *slot - 1;
}

int intern_ints(Interner *table, const int *items, int count)
{
    return intern(table, items, (size_t)count * sizeof *items);
}

int interner_find(const Interner *table, const void *bytes, size_t length)
{
    if (table->slot_count == 0)
        return -1;
    return *probe(table, (InternedKey){bytes, length, hash_bytes(bytes, length)}) - 1;
}
