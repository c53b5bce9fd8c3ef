/* First fit, longest row first (Tarjan and Yao, 1979). Equal rows share a place, and 64 places
 * are tried at a time. */
#include "emit/parser/packing.h"

#include "base/bitset.h"
#include "base/interner.h"

/* A row is not tried in what lies further back than this, which keeps packing linear. */
enum { SEARCH_WINDOW = 1 << 16 };

typedef VECTOR(BitWord) Bits;

typedef struct {
    Arena *arena;
    Bits taken;
    Bits bases;
    int first_free;
    int end;
} Packer;

static BitWord bits_from(const Bits *bits, int first)
{
    const int word = first / WORD_BITS;
    const int shift = first % WORD_BITS;
    const BitWord low = word < bits->count ? bits->items[word] : 0;
    const BitWord high = word + 1 < bits->count ? bits->items[word + 1] : 0;
    return shift == 0 ? low : low >> shift | high << (WORD_BITS - shift);
}

static void set_bit(Arena *arena, Bits *bits, int bit)
{
    while (bits->count <= bit / WORD_BITS)
        PUSH(arena, bits, 0);
    bitset_add(bits->items, bit);
}

static int find_base(const Packer *packer, const CaseList *row)
{
    int first = packer->first_free - row->items[0].key;
    const int oldest = packer->end - SEARCH_WINDOW - row->items[row->count - 1].key;
    first = first < oldest ? oldest : first;
    for (first = first < 1 ? 1 : first;; first += WORD_BITS) {
        BitWord usable = ~bits_from(&packer->bases, first);
        for (int i = 0; i < row->count && usable != 0; i++)
            usable &= ~bits_from(&packer->taken, first + row->items[i].key);
        if (usable != 0)
            return first + bitset_next(&usable, 1, 0);
    }
}

static int place_row(Packer *packer, const CaseList *row)
{
    const int base = find_base(packer, row);
    set_bit(packer->arena, &packer->bases, base);
    for (int i = 0; i < row->count; i++)
        set_bit(packer->arena, &packer->taken, base + row->items[i].key);
    while ((bits_from(&packer->taken, packer->first_free) & 1) != 0)
        packer->first_free++;
    packer->end = base > packer->end ? base : packer->end;
    return base;
}

PackedRows pack_rows(Arena *arena, const CaseList *rows, int count, int width)
{
    Arena *scratch = arena_child(arena);
    Case *order = NEW_ARRAY(scratch, Case, count);
    for (int i = 0; i < count; i++)
        order[i] = (Case){-rows[i].count, i};
    sort_cases(order, count);

    Packer packer = {.arena = scratch, .first_free = 1};
    PUSH(scratch, &packer.taken, 0);
    PUSH(scratch, &packer.bases, 0);
    Interner distinct = {.arena = scratch};
    int *distinct_bases = NEW_ARRAY(scratch, int, count);
    int *base = NEW_ARRAY(arena, int, count);
    for (int i = 0; i < count && order[i].key < 0; i++) {
        const CaseList *row = &rows[order[i].target];
        const int number = intern(&distinct, row->items, (size_t)row->count * sizeof(Case));
        if (distinct_bases[number] == 0)
            distinct_bases[number] = place_row(&packer, row);
        base[order[i].target] = distinct_bases[number];
    }
    const int length = packer.end + width;
    int *check = arena_ints(arena, length, width);
    int *value = NEW_ARRAY(arena, int, length);
    for (int r = 0; r < count; r++) {
        for (int i = 0; i < rows[r].count; i++) {
            check[base[r] + rows[r].items[i].key] = rows[r].items[i].key;
            value[base[r] + rows[r].items[i].key] = rows[r].items[i].target;
        }
    }
    arena_free(scratch);
    return (PackedRows){base, check, value, length};
}
