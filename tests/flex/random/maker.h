/* What the parts of the maker of random flex files share. */
#ifndef PICI_TESTS_FLEX_MAKER_H
#define PICI_TESTS_FLEX_MAKER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* What a scanner may use. Each seed takes a few, because a scanner without one is other code. */
typedef enum {
    WITH_CONDITIONS,
    WITH_STACK,
    WITH_LINE_START,
    WITH_TRAILS,
    WITH_LESS,
    WITH_MORE,
    WITH_UNPUT,
    WITH_INPUT,
    WITH_REJECT,
    WITH_EDITS,
    WITH_BUFFERS,
    WITH_LINES,
    WITH_ARRAY,
    WITH_REENTRANT,
    WITH_BRIDGE,
    WITH_WRAP,
    WITH_OWN_INPUT,
    WITH_USER_ACTION,
    WITH_OWN_MEMORY,
    WITH_KEYWORDS,
    WITH_NULS,
    WITH_HIDDEN_STEPS, /* The actions' text is in an included file, where no generator sees it. */
    WITH_FULL_TABLES,
    WITH_TINY_BUFFERS,
    FEATURE_COUNT
} Feature;

enum { KEYWORD_COUNT = 9, KEYWORD_SIZE = 20 };

typedef struct {
    uint64_t seed;
    bool has[FEATURE_COUNT];
    FILE *lexer;
    FILE *steps;
    int step_count;
    int rule_count;
    int definition_count;
    char keywords[KEYWORD_COUNT][KEYWORD_SIZE];
} Maker;

static inline int below(Maker *maker, int bound)
{
    maker->seed = maker->seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((maker->seed >> 33) % (uint64_t)bound);
}

#define PICK(maker, array) ((array)[below((maker), (int)(sizeof(array) / sizeof *(array)))])

/* An expression that matches at least one byte. */
void write_regex(Maker *maker, int depth);
/* A rule's whole pattern. Tells whether it has a trailing context. */
bool write_pattern(Maker *maker, bool may_trail);
void write_action(Maker *maker, bool is_shared);

#endif
