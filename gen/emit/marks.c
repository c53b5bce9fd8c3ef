#include "emit/marks.h"

#include <string.h>

bool starts_with(const char *text, const char *start)
{
    return *text == *start && strncmp(text, start, strlen(start)) == 0;
}

bool is_mark(const char *line)
{
    const size_t at = strlen("#line ");
    return starts_with(line, "#line ") && line[at] >= MARK_RETURN[at] &&
           line[at] <= MARK_OPTIONAL_END[at] && line[at + 1] == '\n';
}

const char *next_line(const char *line)
{
    const char *newline = strchr(line, '\n');
    return newline == NULL ? line + strlen(line) : newline + 1;
}

const char *past_statement(const char *line)
{
    int depth = 0;
    for (;;) {
        depth += starts_with(line, MARK_VERBATIM) - starts_with(line, MARK_VERBATIM_END);
        const char *next = next_line(line);
        const bool is_joined = next - line >= 2 && next[-2] == '\\';
        if (*next == '\0' || (depth <= 0 && !is_joined))
            return next;
        line = next;
    }
}
