/* Edits to a text, and the way back from the new text to the old. */
#ifndef PICI_ADVICE_EDITS_H
#define PICI_ADVICE_EDITS_H

#include "base/source.h"

typedef struct {
    int begin; /* These two are offsets in the old text. */
    int end;
    const char *text;
    int order;
    int new_begin; /* apply_edits sets these two. */
    int new_end;
} TextEdit;

typedef VECTOR(TextEdit) TextEdits;

/* Insertions at one place keep their order. */
void add_edit(Arena *arena, TextEdits *edits, int begin, int end, const char *text);
/* Sorts the edits. NULL if two of them overlap. */
const char *apply_edits(Arena *arena, const Source *source, TextEdits *edits);
/* After apply_edits. What an edit has put in lies where that edit began. */
int offset_before_edits(const TextEdits *edits, int offset);

#endif
