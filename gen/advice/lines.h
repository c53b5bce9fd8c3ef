/* A change, as the lines that its author would write. */
#ifndef PICI_ADVICE_LINES_H
#define PICI_ADVICE_LINES_H

#include "advice/change.h"

typedef struct {
    const char *label; /* On the first line of each of several choices; else NULL. */
    const char *code;
    const char *place; /* NULL for a declaration that goes anywhere, or after the one above. */
} AdviceLine;

typedef VECTOR(AdviceLine) AdviceLines;

/* With a label, declarations that follow each other share a line. */
void add_change_lines(Arena *arena, AdviceLines *lines, const Grammar *grammar,
                      const Change *change, const char *label);

#endif
