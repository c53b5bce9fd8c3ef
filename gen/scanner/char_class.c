/* The characters beyond ASCII become a tree with a level for each byte of their UTF-8 form, in
 * which equal subtrees are one. That is their minimal automaton. */
#include "scanner/char_class.h"

#include <stdlib.h>

enum { CONTINUATION_BITS = 6, CONTINUATION_VALUES = 64, CONTINUATION_MARK = 0x80 };

void char_class_add(Arena *arena, CharClass *set, int low, int high)
{
    const int last_ascii = FIRST_WIDE_CHARACTER - 1;
    byte_set_add_range(&set->bytes, low, high < last_ascii ? high : last_ascii);
    if (high > last_ascii)
        PUSH(arena, &set->wide, (CharRange){low > last_ascii ? low : FIRST_WIDE_CHARACTER, high});
}

void char_class_unite(Arena *arena, CharClass *set, const CharClass *other)
{
    bitset_union(set->bytes.bits, other->bytes.bits, BYTE_SET_WORDS);
    for (int i = 0; i < other->wide.count; i++)
        PUSH(arena, &set->wide, other->wide.items[i]);
}

static int compare_char_ranges(const void *left, const void *right)
{
    const CharRange *a = left;
    const CharRange *b = right;
    return a->low != b->low ? a->low - b->low : a->high - b->high;
}

/* Leaves the ranges sorted and apart. */
static void invert_wide_ranges(Arena *arena, CharClass *set)
{
    CharClass gaps = {.bytes = set->bytes};
    if (set->wide.count > 0)
        qsort(set->wide.items, (size_t)set->wide.count, sizeof(CharRange), compare_char_ranges);
    int next = FIRST_WIDE_CHARACTER;
    for (int i = 0; i < set->wide.count; i++) {
        const CharRange range = set->wide.items[i];
        if (range.low > next)
            char_class_add(arena, &gaps, next, range.low - 1);
        if (range.high >= next)
            next = range.high + 1;
    }
    if (next <= LAST_CODE_POINT)
        char_class_add(arena, &gaps, next, LAST_CODE_POINT);
    *set = gaps;
}

void char_class_subtract(Arena *arena, CharClass *set, const CharClass *other)
{
    byte_set_invert(&set->bytes);
    invert_wide_ranges(arena, set);
    char_class_unite(arena, set, other);
    byte_set_invert(&set->bytes);
    invert_wide_ranges(arena, set);
}

void char_class_negate(Arena *arena, CharClass *set, bool of_characters)
{
    if (of_characters) {
        byte_set_add_range(&set->bytes, FIRST_WIDE_CHARACTER, BYTE_VALUES - 1);
        invert_wide_ranges(arena, set);
    }
    byte_set_invert(&set->bytes);
}

bool char_class_has_high_bytes(const CharClass *set)
{
    return bitset_next(set->bytes.bits, BYTE_SET_WORDS, FIRST_WIDE_CHARACTER) >= 0;
}

void char_class_sort(Arena *arena, CharClass *set)
{
    invert_wide_ranges(arena, set);
    invert_wide_ranges(arena, set);
}

/* The first range of a sorted class that does not end before the character, or NULL. */
static const CharRange *range_from(const CharClass *set, int character)
{
    int first = 0;
    for (int end = set->wide.count; first < end;) {
        const int middle = (first + end) / 2;
        if (set->wide.items[middle].high < character)
            first = middle + 1;
        else
            end = middle;
    }
    return first < set->wide.count ? &set->wide.items[first] : NULL;
}

bool char_class_meets(const CharClass *set, int low, int high)
{
    if (high < FIRST_WIDE_CHARACTER)
        return bitset_has(set->bytes.bits, low);
    const CharRange *range = range_from(set, low);
    return range != NULL && range->low <= high;
}

typedef struct {
    Nfa *nfa;
    const CharClass *set;
    NfaNodeId exit;
    Interner rows;
    IntVector entries; /* For each row. */
} Utf8Tree;

/* A node that reads a byte and goes to its target in the row, if it has one. */
static NfaNodeId utf8_node(Utf8Tree *tree, const NfaNodeId *row, int count, int first_byte)
{
    const int number = intern_ints(&tree->rows, row, count);
    if (number < tree->entries.count)
        return tree->entries.items[number];
    NfaNodeId entry = NO_NFA_NODE;
    ByteSet done = {{0}};
    for (int i = 0; i < count; i++) {
        if (row[i] == NO_NFA_NODE || bitset_has(done.bits, first_byte + i))
            continue;
        ByteSet bytes = {{0}};
        for (int j = i; j < count; j++) {
            if (row[j] == row[i])
                bitset_add(bytes.bits, first_byte + j);
        }
        bitset_union(done.bits, bytes.bits, BYTE_SET_WORDS);
        entry = nfa_add_way(tree->nfa, entry, &bytes, row[i]);
    }
    PUSH(tree->nfa->arena, &tree->entries, entry);
    return entry;
}

/* Reads the last `bytes` bytes of the characters from `low` on, which must be at least `least`. */
static NfaNodeId utf8_subtree(Utf8Tree *tree, int low, int bytes, int least)
{
    const int high = low + (1 << CONTINUATION_BITS * bytes) - 1;
    const CharRange *range = range_from(tree->set, low);
    if (high < least || range == NULL || range->low > high)
        return NO_NFA_NODE;
    if (bytes == 0)
        return tree->exit;
    const bool is_full = low >= least && range->low <= low && range->high >= high;
    NfaNodeId row[CONTINUATION_VALUES];
    for (int i = 0; i < CONTINUATION_VALUES; i++) {
        const int part = low + (i << CONTINUATION_BITS * (bytes - 1));
        row[i] = is_full && i > 0 ? row[0] : utf8_subtree(tree, part, bytes - 1, least);
    }
    return utf8_node(tree, row, CONTINUATION_VALUES, CONTINUATION_MARK);
}

static NfaPiece utf8_piece(Nfa *nfa, const CharClass *set)
{
    static const struct {
        int first_lead;
        int lead_count;
        int least;
    } forms[] = {{0xC0, 32, 0x80}, {0xE0, 16, 0x800}, {0xF0, 5, 0x10000}};
    Arena *scratch = arena_child(nfa->arena);
    Utf8Tree tree = {nfa, set, nfa_empty(nfa).entry, {.arena = scratch}, {0}};
    NfaNodeId row[BYTE_VALUES];
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        row[byte] = NO_NFA_NODE;
    for (int form = 0; form < COUNT_OF(forms); form++) {
        for (int i = 0; i < forms[form].lead_count; i++)
            row[forms[form].first_lead + i] = utf8_subtree(
                &tree, i << CONTINUATION_BITS * (form + 1), form + 1, forms[form].least);
    }
    const NfaNodeId entry =
        nfa_add_way(nfa, utf8_node(&tree, row, BYTE_VALUES, 0), &set->bytes, tree.exit);
    arena_free(scratch);
    return (NfaPiece){tree.exit, entry, tree.exit, false, VARIED_LENGTH};
}

NfaPiece char_class_piece(Nfa *nfa, const CharClass *set)
{
    if (set->wide.count == 0)
        return nfa_bytes(nfa, &set->bytes);
    CharRange surrogate_range = {FIRST_SURROGATE, LAST_SURROGATE};
    const CharClass surrogates = {.wide = {&surrogate_range, 1, 1}};
    CharClass valid = {0};
    char_class_unite(nfa->arena, &valid, set);
    char_class_subtract(nfa->arena, &valid, &surrogates);
    return utf8_piece(nfa, &valid);
}
