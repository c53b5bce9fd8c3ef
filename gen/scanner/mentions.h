/* Finds how the user's C code uses names. No result depends on it, so it may guess. */
#ifndef PICI_SCANNER_MENTIONS_H
#define PICI_SCANNER_MENTIONS_H

#include "grammar/code.h"

#include <stdbool.h>

/* A name outside comments and literals. */
typedef struct {
    const char *name;
    Span span;
    bool is_returned; /* It lies in a return statement. */
    char before;      /* The nearest characters that are not blank. */
    char after;
    int call; /* The mention of the function among whose arguments it lies, or -1. */
    int end;  /* Of a function that is called: the offset of its closing parenthesis. */
} Mention;

typedef VECTOR(Mention) MentionList;

/* Appends those of `code`, which may be NULL. */
void mentions_add(Arena *arena, MentionList *mentions, const Code *code);

#endif
