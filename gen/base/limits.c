#include "base/limits.h"

#include <limits.h>
#include <stdint.h>

static const struct {
    const char *name;
    const char *unit;
    int preset;
    int ceiling;
} limit_table[LIMIT_COUNT] = {
    [LIMIT_FILE_SIZE] = {"file-size", "bytes in the file", 32 << 20, INT_MAX / 2},
    [LIMIT_NESTING] = {"nesting", "levels of nesting", 2000000, INT_MAX},
    [LIMIT_SYMBOLS] = {"symbols", "symbols", 100000, INT_MAX},
    [LIMIT_RULES] = {"rules", "rules", 200000, INT_MAX},
    [LIMIT_EXPANSION] = {"expansion", "parts in the expansion of short forms", 1000000,
                         INT_MAX - 1},
    [LIMIT_STATES] = {"states", "states", 200000, INT_MAX},
    [LIMIT_SCANNER_STATES] = {"scanner-states", "scanner states", 20000, INT_MAX},
    [LIMIT_CORRECTION_TOKENS] = {"correction-tokens", "tokens to correct", 200, INT_MAX},
    [LIMIT_MEMORY] = {"memory", "MB of memory", 1536, INT_MAX},
};

Limits limits_default(void)
{
    Limits limits;
    for (int limit = 0; limit < LIMIT_COUNT; limit++)
        limits.most[limit] = limit_table[limit].preset;
    return limits;
}

const char *limit_name(Limit limit)
{
    return limit_table[limit].name;
}

int limit_ceiling(Limit limit)
{
    return limit_table[limit].ceiling;
}

size_t memory_budget(const Limits *limits)
{
    const size_t megabytes = (size_t)limits->most[LIMIT_MEMORY];
    return megabytes > SIZE_MAX >> 20 ? SIZE_MAX : megabytes << 20;
}

void limit_exceeded(Diagnostics *diag, const Limits *limits, Limit limit, Span span)
{
    diag_error(diag, span, "more than %d %s; raise the limit with --limit=%s=N",
               limits->most[limit], limit_table[limit].unit, limit_table[limit].name);
}
