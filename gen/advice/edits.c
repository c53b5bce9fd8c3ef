#include "advice/edits.h"

#include "base/text.h"

#include <stdlib.h>

void add_edit(Arena *arena, TextEdits *edits, int begin, int end, const char *text)
{
    const TextEdit edit = {.begin = begin, .end = end, .text = text, .order = edits->count};
    PUSH(arena, edits, edit);
}

static int compare_text_edits(const void *left, const void *right)
{
    const TextEdit *a = left;
    const TextEdit *b = right;
    if (a->begin != b->begin)
        return a->begin - b->begin;
    return a->end != b->end ? a->end - b->end : a->order - b->order;
}

const char *apply_edits(Arena *arena, const Source *source, TextEdits *edits)
{
    if (edits->count > 1)
        qsort(edits->items, (size_t)edits->count, sizeof *edits->items, compare_text_edits);
    Text text = {.arena = arena};
    int done = 0;
    for (int i = 0; i < edits->count; i++) {
        TextEdit *edit = &edits->items[i];
        if (edit->begin < done)
            return NULL;
        text_append(&text, source->text + done, (size_t)(edit->begin - done));
        edit->new_begin = (int)text.length;
        text_add(&text, edit->text);
        edit->new_end = (int)text.length;
        done = edit->end;
    }
    text_add(&text, source->text + done);
    return text_string(&text);
}

int offset_before_edits(const TextEdits *edits, int offset)
{
    int low = 0;
    for (int high = edits->count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (edits->items[middle].new_begin <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == 0)
        return offset;
    const TextEdit *edit = &edits->items[low - 1];
    return offset < edit->new_end ? edit->begin : edit->end + offset - edit->new_end;
}
