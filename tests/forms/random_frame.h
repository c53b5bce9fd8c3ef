/* The C around a grammar of random_values. Besides the good input, it makes each allocation fail
 * in turn, and leaves out each token, and cuts the input short there. Nothing may leak. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long blocks, allowance, strings;
static char walked[1 << 16], said[1 << 16];

static inline void *counted_malloc(size_t size)
{
    if (allowance-- == 0)
        return NULL;
    blocks++;
    return malloc(size);
}

static inline void counted_free(void *block)
{
    blocks--;
    free(block);
}

#define YYMALLOC counted_malloc
#define YYFREE counted_free
#define YYINITDEPTH 3

static inline void put(const char *text)
{
    const size_t length = strlen(walked);
    (void)snprintf(walked + length, sizeof walked - length, "%s", text);
}

static inline char *new_string(const char *before, const char *text, const char *after)
{
    const size_t size = strlen(before) + strlen(text) + strlen(after) + 1;
    char *made = (char *)malloc(size);
    (void)snprintf(made, size, "%s%s%s", before, text, after);
    strings++;
    return made;
}

static inline void drop(char *text)
{
    strings--;
    free(text);
}

static inline void take(char *text)
{
    put(text != NULL ? text : "0");
    if (text != NULL)
        drop(text);
}

static inline char *finish(void)
{
    char *made = new_string("(", walked, ")");
    walked[0] = '\0';
    return made;
}

static inline void say(void)
{
    const size_t length = strlen(said);
    (void)snprintf(said + length, sizeof said - length, "%.9999s;", walked);
    walked[0] = '\0';
}
