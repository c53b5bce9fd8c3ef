#include "base/template.h"

#include "base/embedded.h"

#include <assert.h>
#include <stdbool.h>
#include <string.h>

static const char *hole_text(const Hole *holes, const char *name, size_t length)
{
    while (holes->name != NULL &&
           (strncmp(holes->name, name, length) != 0 || holes->name[length] != '\0'))
        holes++;
    assert(holes->name != NULL && "a template's hole has no text");
    return holes->text;
}

void template_fill(Text *out, const char *path, const Hole *holes)
{
    const char *const start = embedded_text(path);
    const char *rest = start;
    for (const char *at = strchr(rest, '@'); at != NULL; at = strchr(rest, '@')) {
        const size_t length = strspn(at + 1, "abcdefghijklmnopqrstuvwxyz_");
        const bool is_hole = length > 0 && at[length + 1] == '@';
        text_append(out, rest, (size_t)(at - rest) + !is_hole);
        rest = at + 1;
        if (!is_hole)
            continue;
        const char *text = hole_text(holes, rest, length);
        const size_t size = strlen(text);
        text_append(out, text, size);
        rest += length + 1;
        const bool alone = (at == start || at[-1] == '\n') && *rest == '\n';
        if (alone && (size == 0 || text[size - 1] == '\n'))
            rest++;
    }
    text_add(out, rest);
}
