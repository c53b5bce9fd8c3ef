/* Reading a grammar file in a test. */
#ifndef PICI_TESTS_LR_GRAMMAR_FILE_H
#define PICI_TESTS_LR_GRAMMAR_FILE_H

#include "base/text.h"

#include <stdio.h>

/* NULL if it cannot be opened. */
static inline const char *grammar_file_text(Arena *arena, const char *path)
{
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return NULL;
    Text text = {.arena = arena};
    for (int c = getc(file); c != EOF; c = getc(file))
        text_char(&text, (char)c);
    fclose(file);
    return text_string(&text);
}

#endif
