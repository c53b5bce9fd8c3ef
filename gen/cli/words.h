/* Option values that are words from a list. */
#ifndef PICI_CLI_WORDS_H
#define PICI_CLI_WORDS_H

#include "base/diagnostics.h"

/* An option and its value. */
typedef struct {
    Arena *arena;
    Diagnostics *diag;
    const char *option; /* As it is written, such as "--report". */
    const char *value;  /* NULL if there is none. */
    const char *name;   /* Its long form, or NULL. */
    int variant;        /* From the table of options. */
} Argument;

enum { NO_WORD = -1 };

/* The place of `word`, or of the only word that starts with it. Else reports the choices, and
 * returns NO_WORD. */
int choose_word(const Argument *argument, const char *word, const char *const *choices, int count);
StringVector split_at_commas(Arena *arena, const char *text);

#endif
