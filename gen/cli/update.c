#include "cli/update.h"

#include <stdlib.h>
#include <string.h>

static int compare_fixes(const void *left, const void *right)
{
    const Fix *a = left;
    const Fix *b = right;
    if (a->span.begin != b->span.begin)
        return a->span.begin - b->span.begin;
    return a->span.end != b->span.end ? a->span.end - b->span.end : strcmp(a->text, b->text);
}

static void copy_lines(Text *out, const Source *source, int begin, int end, bool with_returns)
{
    for (int at = begin; at < end; at++) {
        if (with_returns && source->text[at] == '\n')
            text_char(out, '\r');
        text_char(out, source->text[at]);
    }
}

OutputList update_grammar(Arena *arena, const Text *original, const Source *source,
                          const char *path, Diagnostics *diag)
{
    OutputList outputs = {0};
    const int count = diag_fixes(diag)->count;
    if (count == 0)
        return outputs;
    Fix *fixes = COPY_ARRAY(arena, Fix, diag_fixes(diag)->items, count);
    qsort(fixes, (size_t)count, sizeof *fixes, compare_fixes);

    const bool with_returns = strstr(text_string(original), "\r\n") != NULL;
    Text updated = {.arena = arena};
    int copied = 0;
    for (int i = 0; i < count; i++) {
        if (fixes[i].span.begin < copied)
            continue;
        copy_lines(&updated, source, copied, fixes[i].span.begin, with_returns);
        text_add(&updated, fixes[i].text);
        copied = fixes[i].span.end;
    }
    copy_lines(&updated, source, copied, source->length, with_returns);
    if (strcmp(path, "-") != 0)
        PUSH(arena, &outputs, (Output){arena_printf(arena, "%s~", path), *original});
    PUSH(arena, &outputs, (Output){path, updated});
    return outputs;
}
