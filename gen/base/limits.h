/* The stated limits, which --limit=NAME=N raises. */
#ifndef PICI_BASE_LIMITS_H
#define PICI_BASE_LIMITS_H

#include "base/diagnostics.h"

typedef enum {
    LIMIT_FILE_SIZE, /* In bytes. */
    LIMIT_NESTING,
    LIMIT_SYMBOLS,
    LIMIT_RULES,
    LIMIT_EXPANSION,
    LIMIT_STATES,
    LIMIT_SCANNER_STATES,
    LIMIT_CORRECTION_TOKENS,
    LIMIT_MEMORY, /* In megabytes. */
    LIMIT_COUNT
} Limit;

typedef struct {
    int most[LIMIT_COUNT];
} Limits;

Limits limits_default(void);
/* As --limit spells it. */
const char *limit_name(Limit limit);
/* The highest value that --limit accepts. */
int limit_ceiling(Limit limit);
/* LIMIT_MEMORY in bytes. */
size_t memory_budget(const Limits *limits);
/* Reports "more than N ..." as an error, and says how to raise the limit. */
void limit_exceeded(Diagnostics *diag, const Limits *limits, Limit limit, Span span);

#endif
