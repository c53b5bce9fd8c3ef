/* A range of characters is cut into runs whose UTF-8 forms differ in each byte independently, so
 * that a run is a sequence of byte ranges. */
#include "scanner/char_class.h"

#include <stdlib.h>

enum { CONTINUATION_BITS = 6, CONTINUATION_MASK = 0x3F, CONTINUATION_MARK = 0x80 };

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

void char_class_negate(Arena *arena, CharClass *set)
{
    if (set->wide.count > 0) {
        byte_set_add_range(&set->bytes, FIRST_WIDE_CHARACTER, BYTE_VALUES - 1);
        invert_wide_ranges(arena, set);
    }
    byte_set_invert(&set->bytes);
}

bool char_class_has_high_bytes(const CharClass *set)
{
    return bitset_next(set->bytes.bits, BYTE_SET_WORDS, FIRST_WIDE_CHARACTER) >= 0;
}

static int continuation_count(int character)
{
    return 1 + (character >= 0x800) + (character >= 0x10000);
}

/* The end of the longest run that starts at `low`. */
static int utf8_run_end(int low, int high)
{
    static const int last_of_length[] = {0x7F, 0x7FF, 0xFFFF, LAST_CODE_POINT};
    const int count = continuation_count(low);
    if (high > last_of_length[count])
        high = last_of_length[count];
    int whole = 0; /* The mask of the trailing bytes that take every value. */
    int position = 0;
    for (; position < count; position++) {
        const int wider = whole << CONTINUATION_BITS | CONTINUATION_MASK;
        if ((low & wider) != 0 || (low | wider) > high)
            break;
        whole = wider;
    }
    const int block_end = low | whole << CONTINUATION_BITS | CONTINUATION_MASK;
    if (position < count && high > block_end)
        high = block_end;
    return ((high + 1) & ~whole) - 1;
}

static int utf8_byte(int character, int position)
{
    static const int lead_marks[] = {0, 0xC0, 0xE0, 0xF0};
    const int count = continuation_count(character);
    const int bits = character >> CONTINUATION_BITS * (count - position);
    return position == 0 ? lead_marks[count] | bits
                         : CONTINUATION_MARK | (bits & CONTINUATION_MASK);
}

static NfaPiece add_utf8_runs(Nfa *nfa, NfaPiece whole, CharRange range)
{
    while (range.low <= range.high && !nfa_is_full(nfa)) {
        const int end = utf8_run_end(range.low, range.high);
        NfaPiece run = nfa_empty(nfa);
        for (int i = 0; i <= continuation_count(end); i++) {
            ByteSet bytes = {{0}};
            byte_set_add_range(&bytes, utf8_byte(range.low, i), utf8_byte(end, i));
            run = nfa_sequence(nfa, run, nfa_bytes(nfa, &bytes));
        }
        whole = nfa_choice(nfa, whole, run);
        range.low = end + 1;
    }
    return whole;
}

NfaPiece char_class_piece(Nfa *nfa, const CharClass *set)
{
    NfaPiece whole = nfa_bytes(nfa, &set->bytes);
    if (set->wide.count == 0)
        return whole;
    CharRange surrogate_range = {FIRST_SURROGATE, LAST_SURROGATE};
    const CharClass surrogates = {.wide = {&surrogate_range, 1, 1}};
    CharClass valid = {0};
    char_class_unite(nfa->arena, &valid, set);
    char_class_subtract(nfa->arena, &valid, &surrogates);
    for (int i = 0; i < valid.wide.count; i++)
        whole = add_utf8_runs(nfa, whole, valid.wide.items[i]);
    return whole;
}
