/* Finds how the user's C code uses names. No result depends on it, so it may guess. */
#ifndef PICI_SCANNER_MENTIONS_H
#define PICI_SCANNER_MENTIONS_H

#include "grammar/code.h"

#include <stdbool.h>

/* What a `break` or `continue` might leave. Any unknown name before a block may be a loop's macro.
 */
typedef enum { ENCLOSED_BY_NOTHING, ENCLOSED_BY_SWITCH, ENCLOSED_BY_LOOP } Enclosure;

/* A name outside comments and literals. */
typedef struct {
    const char *name;
    Span span;
    bool is_returned;     /* It lies in a return statement. */
    bool is_in_directive; /* Of the preprocessor. */
    bool is_extern;       /* Its statement starts with `extern`. */
    Enclosure enclosure;
    char before; /* The nearest characters that are not blank. */
    char after;
    int call; /* The mention of the function among whose arguments it lies, or -1. */
    int end;  /* Of a function that is called: the offset of its closing parenthesis. */
} Mention;

typedef VECTOR(Mention) MentionList;

/* Whether a list of names, each between spaces, has this one. */
bool is_among(const char *names, const char *name);

/* Appends those of `code`, which may be NULL. */
void mentions_add(Arena *arena, MentionList *mentions, const Code *code);

#endif
