/* A set is an equality, a range or a mask of 64 bits where it can be. A wider set of tokens is one
 * bit in an array of bytes by token code, and a wider set of classes is a union of masks. */
#include "emit/parser/conditions.h"

#include "emit/c_text.h"

enum { SETS_IN_AN_ARRAY = 8, LONGEST_SET_ARRAY = 4096 };

static int set_array_length(const Grammar *grammar)
{
    int most = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].code > most && grammar->symbols[token].code < LONGEST_SET_ARRAY)
            most = grammar->symbols[token].code;
    return most + 1;
}

static IntVector tested_values(Arena *arena, const DirectParser *parser, const Node *test)
{
    IntVector values = {NEW_ARRAY(arena, int, test->case_count), test->case_count, 0};
    for (int i = 0; i < test->case_count; i++) {
        const int key = test->cases[i].key;
        values.items[i] = test->kind == NODE_TOKEN_TEST
                              ? parser->emitter->grammar->symbols[key].code
                              : parser->graph->state_class[key];
    }
    sort_ints(values.items, values.count);
    int distinct = 0;
    for (int i = 0; i < values.count; i++)
        if (i == 0 || values.items[i] != values.items[i - 1])
            values.items[distinct++] = values.items[i];
    values.count = distinct;
    return values;
}

/* Writes a test for as many of the values as one will hold, and returns how many. */
static int write_window(Text *out, const char *subject, const int *values, int count)
{
    const int first = values[0];
    int run = 1;
    while (run < count && values[run] - run == first)
        run++;
    int window = 0;
    unsigned long long mask = 0;
    for (; window < count && values[window] - first < WORD_BITS; window++)
        mask |= 1ULL << (values[window] - first);
    if (run < window) {
        text_printf(out, "YYIN_MASK(%s, %d, 0x%llxULL)", subject, first, mask);
        return window;
    }
    if (run == 1)
        text_printf(out, "(%s == %d)", subject, first);
    else
        text_printf(out, "YYIN_RANGE(%s, %d, %d)", subject, first, run);
    return run;
}

void emit_condition(Text *out, const DirectParser *parser, TokenSets *sets, const Node *test)
{
    const bool on_token = test->kind == NODE_TOKEN_TEST;
    if (on_token && test->case_count == 1) {
        text_printf(out, "yychar == %s", parser->token_names[test->cases[0].key]);
        return;
    }
    Arena *scratch = arena_child(sets->numbers.arena);
    const IntVector values = tested_values(scratch, parser, test);
    const int last = values.items[values.count - 1];
    const int span = last - values.items[0];
    const char *subject = on_token ? "yychar" : "YYUNDER()";
    if (values.count == 1) {
        text_printf(out, "%s == %d", subject, last);
    } else if (on_token && span >= values.count && last < LONGEST_SET_ARRAY) {
        const int number = intern_ints(&sets->numbers, values.items, values.count);
        text_printf(out, "YYIN_SET(yytokens%d, %d)", number / SETS_IN_AN_ARRAY,
                    1 << number % SETS_IN_AN_ARRAY);
    } else {
        for (int done = 0; done < values.count;) {
            text_add(out, done == 0 ? "" : " | ");
            done += write_window(out, subject, values.items + done, values.count - done);
        }
    }
    arena_free(scratch);
}

void emit_token_sets(Text *out, const Grammar *grammar, const TokenSets *sets)
{
    const int length = set_array_length(grammar);
    const int count = sets->numbers.keys.count;
    for (int first = 0; first < count; first += SETS_IN_AN_ARRAY) {
        Arena *scratch = arena_child(sets->numbers.arena);
        int *bytes = NEW_ARRAY(scratch, int, length);
        for (int bit = 0; bit < SETS_IN_AN_ARRAY && first + bit < count; bit++) {
            const InternedKey *set = &sets->numbers.keys.items[first + bit];
            const int *codes = set->bytes;
            for (size_t i = 0; i < set->length / sizeof *codes; i++)
                bytes[codes[i]] |= 1 << bit;
        }
        c_array(out, arena_printf(scratch, "yytokens%d", first / SETS_IN_AN_ARRAY), bytes, length);
        arena_free(scratch);
    }
}
