#include "emit/scanner/bytes.h"

#include "base/compiler.h"
#include "base/template.h"
#include "emit/c_text.h"

#include <string.h>

enum { SETS_PER_TABLE = 8, MOST_VECTOR_RANGES = 6, ASCII_WORDS = BYTE_SET_WORDS / 2 };

typedef struct {
    int count;
    struct {
        int low;
        int high;
    } items[BYTE_VALUES / 2];
} ByteRanges;

ByteHelpers byte_helpers_start(Arena *arena)
{
    return (ByteHelpers){arena, {.arena = arena}, {.arena = arena}, {.arena = arena}};
}

static ByteRanges ranges_of_bytes(const ByteSet *set, bool inside)
{
    ByteRanges ranges = {0};
    for (int byte = 0; byte < BYTE_VALUES; byte++) {
        if (bitset_has(set->bits, byte) != inside)
            continue;
        if (ranges.count == 0 || ranges.items[ranges.count - 1].high != byte - 1)
            ranges.items[ranges.count++].low = byte;
        ranges.items[ranges.count - 1].high = byte;
    }
    return ranges;
}

static bool is_visible_byte(int byte)
{
    return byte >= ' ' && byte <= '~' && byte != '\\' && byte != '\'';
}

const char *byte_constant(Arena *arena, int byte)
{
    return is_visible_byte(byte) ? arena_printf(arena, "'%c'", byte)
                                 : arena_printf(arena, "0x%02X", (unsigned)byte);
}

static const char *range_test(Arena *arena, const char *byte, int low, int high, bool inside)
{
    if (low == high)
        return arena_printf(arena, "%s %s %s", byte,
                            inside ? "==" : "!=", byte_constant(arena, low));
    return arena_printf(arena, "YYCAST(unsigned, %s - %s) %s %d", byte, byte_constant(arena, low),
                        inside ? "<=" : ">", high - low);
}

const char *byte_test_of(ByteHelpers *helpers, const ByteSet *set, const char *byte)
{
    const ByteRanges inside = ranges_of_bytes(set, true);
    const ByteRanges outside = ranges_of_bytes(set, false);
    if (outside.count == 0)
        return "1";
    if (inside.count == 1)
        return range_test(helpers->arena, byte, inside.items[0].low, inside.items[0].high, true);
    if (outside.count == 1)
        return range_test(helpers->arena, byte, outside.items[0].low, outside.items[0].high, false);
    const int number = intern(&helpers->tabled, set, sizeof *set);
    return arena_printf(helpers->arena, "yyscan_sets_%d[%s] & %d", number / SETS_PER_TABLE, byte,
                        1 << number % SETS_PER_TABLE);
}

const char *byte_test(ByteHelpers *helpers, const ByteSet *set)
{
    return byte_test_of(helpers, set, "*yyp");
}

/* Letters that are there in both cases need one range, once the bit of case is set. */
static bool take_both_cases(ByteSet *set, int low, int high)
{
    const int case_bit = 'a' - 'A';
    if (low < 'a' || high > 'z')
        return false;
    for (int byte = low; byte <= high; byte++) {
        if (!bitset_has(set->bits, byte - case_bit))
            return false;
    }
    for (int byte = low; byte <= high; byte++)
        bitset_remove(set->bits, byte - case_bit);
    return true;
}

/* The lanes of yybytes that are in the set. Returns how many comparisons that takes. */
static int add_vector_test(Text *out, ByteSet set)
{
    int count = 0;
    for (ByteRanges ranges = ranges_of_bytes(&set, true); ranges.count > 0; count++) {
        const int low = ranges.items[ranges.count - 1].low;
        const int high = ranges.items[ranges.count - 1].high;
        text_printf(out, "%sYYSCAN_%s(yybytes%s, %s", count > 0 ? " |\n            " : "",
                    low == high ? "EQUAL" : "WITHIN",
                    take_both_cases(&set, low, high) ? " | 0x20" : "",
                    byte_constant(out->arena, low));
        if (low != high)
            text_printf(out, ", %s", byte_constant(out->arena, high));
        text_char(out, ')');
        for (int byte = low; byte <= high; byte++)
            bitset_remove(set.bits, byte);
        ranges = ranges_of_bytes(&set, true);
    }
    return count;
}

/* A run of almost any bytes, as in a string, is empty mostly between escapes. These come in rows,
 * so a branch predicts them, and is quicker than a vector. */
static const char *empty_run_probe(ByteHelpers *helpers, const ByteSet *set)
{
    if (bitset_count(set->bits, ASCII_WORDS) < BYTE_VALUES / 3)
        return "";
    return arena_printf(helpers->arena, "    if (yyp == yylimit || !(%s))\n        return yyp;\n",
                        byte_test(helpers, set));
}

static const char *vector_loop(ByteHelpers *helpers, const ByteSet *set)
{
    Arena *arena = helpers->arena;
    ByteSet others = *set;
    byte_set_invert(&others);
    Text inside = {.arena = arena};
    Text outside = {.arena = arena};
    const int inside_cost = add_vector_test(&inside, *set);
    const int outside_cost = add_vector_test(&outside, others);
    if (outside_cost == 0 ||
        (inside_cost > MOST_VECTOR_RANGES && outside_cost > MOST_VECTOR_RANGES))
        return "";
    const bool tests_outside = outside_cost <= inside_cost;
    const Hole holes[] = {{"probe", empty_run_probe(helpers, set)},
                          {"lanes", text_string(tests_outside ? &outside : &inside)},
                          {"inverted", tests_outside ? "" : " ^ 0xFFFF"},
                          {0}};
    Text loop = {.arena = arena};
    template_fill(&loop, "templates/scanner/vector_loop.c.in", holes);
    return text_string(&loop);
}

static void add_class_member(Text *out, int byte)
{
    if (is_visible_byte(byte) && strchr("*/?-]^", byte) == NULL)
        text_char(out, (char)byte);
    else
        text_printf(out, "\\x%02x", (unsigned)byte);
}

/* The set as a class of a pattern, safe within a comment. */
static const char *class_spelling(Arena *arena, const ByteSet *set)
{
    const bool negated = bitset_count(set->bits, BYTE_SET_WORDS) > BYTE_VALUES / 2;
    const ByteRanges ranges = ranges_of_bytes(set, !negated);
    Text text = {.arena = arena};
    text_add(&text, negated ? "[^" : "[");
    for (int i = 0; i < ranges.count; i++) {
        add_class_member(&text, ranges.items[i].low);
        if (ranges.items[i].high == ranges.items[i].low)
            continue;
        text_char(&text, '-');
        add_class_member(&text, ranges.items[i].high);
    }
    text_char(&text, ']');
    return text_string(&text);
}

int byte_span(ByteHelpers *helpers, const ByteSet *set)
{
    const int known = helpers->spanned.keys.count;
    const int number = intern(&helpers->spanned, set, sizeof *set);
    if (number == known) {
        const Hole holes[] = {{"set", class_spelling(helpers->arena, set)},
                              {"number", arena_printf(helpers->arena, "%d", number)},
                              {"vector_loop", vector_loop(helpers, set)},
                              {"test", byte_test(helpers, set)},
                              {0}};
        template_fill(&helpers->span_functions, "templates/scanner/span.c.in", holes);
    }
    return number;
}

void emit_byte_helpers(Text *out, const ByteHelpers *helpers)
{
    const int count = helpers->tabled.keys.count;
    for (int first = 0; first < count; first += SETS_PER_TABLE) {
        int bits[BYTE_VALUES] = {0};
        for (int i = first; i < count && i < first + SETS_PER_TABLE; i++) {
            ByteSet set;
            memcpy(&set, helpers->tabled.keys.items[i].bytes, sizeof set);
            FOR_EACH_BIT(byte, set.bits, BYTE_SET_WORDS)
            {
                bits[byte] |= 1 << (i - first);
            }
        }
        text_char(out, '\n');
        c_array(out, arena_printf(helpers->arena, "yyscan_sets_%d", first / SETS_PER_TABLE), bits,
                BYTE_VALUES);
    }
    text_add(out, text_string(&helpers->span_functions));
}
