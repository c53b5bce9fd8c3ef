/* Global correction against brute force, on random grammars of three tokens. Every string up to a
 * length is numbered, and the rules' language and the parser's are both listed in full. */
#include "interpret/correction.h"
#include "interpret/sentence.h"
#include "interpret/stepper.h"
#include "syntax/read.h"

#include <string.h>

enum { ALPHABET = 3, LONGEST = 6, STRINGS = 1093, GRAMMARS = 300, INPUTS = 25, LONGEST_INPUT = 5 };
enum { FIRST_LETTER = SYMBOL_UNDEFINED + 1, FAR = 1000 };

typedef struct {
    bool has[STRINGS];
} Language;

static int draw(uint32_t *seed, int count)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (int)(*seed >> 16) % count;
}

/* Strings are numbered by length, then alphabetically: bijective base three. */
static IntVector string_of(Arena *arena, int number)
{
    IntVector tokens = {0};
    for (; number > 0; number = (number - 1) / ALPHABET)
        PUSH(arena, &tokens, FIRST_LETTER + (number - 1) % ALPHABET);
    return tokens;
}

static int number_of(IntVector tokens)
{
    int number = 0;
    for (int i = tokens.count - 1; i >= 0; i--)
        number = number * ALPHABET + tokens.items[i] - FIRST_LETTER + 1;
    return number;
}

static Language concatenate(const Language *left, const Language *right)
{
    Language both = {{false}};
    for (int a = 0; a < STRINGS; a++) {
        int scale = 1;
        for (int rest = a; rest > 0; rest = (rest - 1) / ALPHABET)
            scale *= ALPHABET;
        for (int b = 0; left->has[a] && a + b * scale < STRINGS; b++)
            both.has[a + b * scale] |= right->has[b];
    }
    return both;
}

static Language derived_language(Arena *arena, const Grammar *grammar)
{
    Language *of = NEW_ARRAY(arena, Language, grammar->symbol_count);
    for (int letter = 0; letter < ALPHABET; letter++)
        of[FIRST_LETTER + letter].has[letter + 1] = true;
    for (bool changed = true; changed;) {
        changed = false;
        for (const Rule *rule = grammar->rules + 1; rule < grammar->rules + grammar->rule_count;
             rule++) {
            Language made = {{true}};
            for (int i = 0; i < rule->length; i++)
                made = concatenate(&made, &of[rule->rhs[i]]);
            for (int s = 0; s < STRINGS; s++) {
                changed |= made.has[s] && !of[rule->lhs].has[s];
                of[rule->lhs].has[s] |= made.has[s];
            }
        }
    }
    return of[grammar->start];
}

static bool accepts(Stepper *stepper, IntVector tokens)
{
    Step step = {STEP_SHIFT, NO_RULE, START_STACK};
    for (int i = 0; step.kind == STEP_SHIFT; i++)
        step = stepper_feed(stepper, step.stack, token_at(tokens, i));
    return step.kind == STEP_ACCEPT;
}

static int edit_distance(IntVector a, IntVector b)
{
    int row[LONGEST_INPUT + 1] = {0};
    for (int i = 0; i <= a.count; i++)
        row[i] = i;
    for (int j = 0; j < b.count; j++) {
        int diagonal = row[0]++;
        for (int i = 1; i <= a.count; i++) {
            const int gap = 1 + (row[i] < row[i - 1] ? row[i] : row[i - 1]);
            const int paired = diagonal + (a.items[i - 1] != b.items[j]);
            diagonal = row[i];
            row[i] = gap < paired ? gap : paired;
        }
    }
    return row[a.count];
}

/* No listed string is nearer than `found`; if it is short enough to be listed, it is. */
static void check_nearest(const IntVector *strings, const Language *language, IntVector input,
                          IntVector found)
{
    int best = FAR;
    for (int s = 0; s < STRINGS; s++) {
        const int distance = language->has[s] ? edit_distance(input, strings[s]) : FAR;
        best = distance < best ? distance : best;
    }
    ck_assert_int_le(edit_distance(input, found), best);
    ck_assert(found.count > LONGEST || language->has[number_of(found)]);
}

static void check_edits(Arena *arena, IntVector input, const Correction *correction)
{
    IntVector edited = {0};
    int at = 0;
    for (int i = 0; i <= correction->edits.count; i++) {
        const Edit edit = i < correction->edits.count ? correction->edits.items[i]
                                                      : (Edit){EDIT_DELETE, input.count, 0};
        while (at < edit.position)
            PUSH(arena, &edited, input.items[at++]);
        if (edit.kind != EDIT_DELETE)
            PUSH(arena, &edited, edit.token);
        at += edit.kind != EDIT_INSERT;
    }
    ck_assert_int_eq(edited.count, correction->tokens.count);
    for (int i = 0; i < edited.count; i++)
        ck_assert_int_eq(edited.items[i], correction->tokens.items[i]);
    ck_assert_int_eq(correction->edits.count, edit_distance(input, edited));
}

static const Grammar *random_grammar(Arena *arena, uint32_t *seed)
{
    static const char *const symbols[] = {"a", "b", "c", "a", "b", "c", "S", "T", "U", "T", "U"};
    const Grammar *grammar = NULL;
    while (grammar == NULL) {
        Text text = {.arena = arena};
        text_printf(&text, "%%token a b c\n%s\n%%%%\n", draw(seed, 2) ? "%nonassoc a b" : "");
        for (int rule = 0; rule < 7; rule++) {
            text_printf(&text, "%c:", "STU"[rule % 3]);
            for (int length = draw(seed, 5); length > 0; length--)
                text_printf(&text, " %s", symbols[draw(seed, COUNT_OF(symbols))]);
            text_add(&text, draw(seed, 20) == 0 ? " error;\n" : ";\n");
        }
        grammar = read_grammar_string(arena, text.bytes, diag_create(arena, NULL));
    }
    return grammar;
}

START_TEST(corrections_are_nearest)
{
    Arena *arena = arena_create(NULL);
    uint32_t seed = (uint32_t)_i * 7919U + 1;
    const Limits limits = limits_default();
    const Grammar *grammar = random_grammar(arena, &seed);
    const Automaton *automaton = lr_build(arena, grammar, LR_IELR, REDUCE_MOST, &limits, NULL);
    const Language derived = derived_language(arena, grammar);
    Stepper stepper = stepper_create(arena, automaton);
    IntVector *strings = NEW_ARRAY(arena, IntVector, STRINGS);
    Language parsed = {{false}};
    for (int s = 0; s < STRINGS; s++) {
        strings[s] = string_of(arena, s);
        parsed.has[s] = accepts(&stepper, strings[s]);
    }
    for (int i = 0; i < INPUTS; i++) {
        const IntVector input = strings[draw(&seed, i % 2 == 0 ? STRINGS / ALPHABET : 40)];
        IntVector nearest;
        if (nearest_derivable(arena, grammar, input, &nearest))
            check_nearest(strings, &derived, input, nearest);
        else
            ck_assert_ptr_null(memchr(derived.has, true, sizeof derived.has));
        if (memchr(parsed.has, true, sizeof parsed.has) == NULL)
            continue;
        const Correction correction = correct_sentence(arena, automaton, input);
        ck_assert_int_eq(correction.outcome, CORRECTION_ACCEPTED);
        ck_assert(accepts(&stepper, correction.tokens));
        check_nearest(strings, &parsed, input, correction.tokens);
        check_edits(arena, input, &correction);
    }
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    Suite *suite = suite_create("correction");
    TCase *cases = tcase_create("brute force");
    tcase_set_timeout(cases, 60);
    tcase_add_loop_test(cases, corrections_are_nearest, 0, GRAMMARS);
    suite_add_tcase(suite, cases);
    return suite;
}
