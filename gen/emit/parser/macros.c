/* What is found here only ever guides the layout, so a header that cannot be read is passed by. */
#include "emit/parser/macros.h"

#include "emit/c_text.h"
#include "system/files.h"

#include <string.h>

enum { MOST_HEADERS = 256, MOST_HEADER_BYTES = 8 << 20 };

/* Text that is being searched for directives. */
typedef struct {
    const char *path;
    const char *at;
    const char *end;
    Span span;
} Excerpt;

Macros macros_create(Arena *arena)
{
    return (Macros){.arena = arena, .names = {.arena = arena}, .headers = {.arena = arena}};
}

static const char *past_spaces(const char *at, const char *end)
{
    while (at < end && (*at == ' ' || *at == '\t'))
        at++;
    return at;
}

static const char *past_word(const char *at, const char *end)
{
    while (at < end && c_is_word_char(*at))
        at++;
    return at;
}

/* A backslash joins the next line to it. */
static const char *end_of_line(const char *at, const char *end)
{
    for (bool joined = false; at < end && (*at != '\n' || joined); at++)
        joined = *at == '\\' || (joined && *at == '\r');
    return at;
}

static void add_macro(Macros *macros, Excerpt line)
{
    const char *body = past_word(line.at, line.end);
    const int number = intern(&macros->names, line.at, (size_t)(body - line.at));
    if (number == macros->bodies.count)
        PUSH(macros->arena, &macros->bodies, (CodeList){0});
    Code *code = NEW(macros->arena, Code);
    code->span = line.span;
    PUSH(macros->arena, &code->pieces,
         (Piece){.kind = PIECE_TEXT, .text = body, .length = (int)(line.end - body)});
    PUSH(macros->arena, &macros->bodies.items[number], code);
}

static bool is_standard_header(Arena *arena, const char *name)
{
    return strstr(" assert.h ctype.h errno.h inttypes.h limits.h math.h setjmp.h stdarg.h stdbool.h"
                  " stddef.h stdint.h stdio.h stdlib.h string.h ",
                  arena_printf(arena, " %s ", name)) != NULL;
}

static bool read_header(Macros *macros, const char *path, Text *text)
{
    PathFacts facts;
    if (is_device_path(path) || system_inspect(path, &facts) != 0 || facts.kind != PATH_IS_FILE ||
        facts.size > MOST_HEADER_BYTES - macros->bytes_read)
        return false;
    macros->bytes_read += (size_t)facts.size;
    return read_file(text, path, (size_t)facts.size) == 0;
}

/* Its text, or none. */
static Excerpt open_header(Macros *macros, Excerpt line)
{
    if (line.at == line.end)
        return (Excerpt){0};
    const char *close = line.at + 1;
    while (close < line.end && *close != '"' && *close != '>')
        close++;
    const char *name = arena_string(macros->arena, line.at + 1, (size_t)(close - line.at - 1));
    const char *path = path_beside(macros->arena, line.path, name);
    const int known = macros->headers.keys.count;
    if (is_standard_header(macros->arena, name) ||
        intern(&macros->headers, path, strlen(path)) < known)
        return (Excerpt){0};
    Text text = {.arena = macros->arena};
    macros->includes_own_header = true;
    if (*line.at != '"' || known >= MOST_HEADERS || !read_header(macros, path, &text))
        macros->misses_header = true;
    return (Excerpt){path, text_string(&text), text_string(&text) + text.length, line.span};
}

static void gather_from(Macros *macros, Excerpt text)
{
    while (text.at != text.end) {
        const char *end = end_of_line(text.at, text.end);
        const char *sign = past_spaces(text.at, end);
        text.at = end + (end != text.end);
        if (sign == end || *sign != '#')
            continue;
        const char *word = past_spaces(sign + 1, end);
        const size_t length = (size_t)(past_word(word, end) - word);
        const Excerpt rest = {text.path, past_spaces(word + length, end), end, text.span};
        if (length == strlen("define") && memcmp(word, "define", length) == 0)
            add_macro(macros, rest);
        else if (length == strlen("include") && memcmp(word, "include", length) == 0)
            gather_from(macros, open_header(macros, rest));
    }
}

void macros_gather(Macros *macros, const Code *code)
{
    const char *path = code->span.source != NULL ? code->span.source->path : "";
    for (int i = 0; i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        if (piece->kind == PIECE_TEXT && piece->length > 0)
            gather_from(macros,
                        (Excerpt){path, piece->text, piece->text + piece->length, code->span});
    }
}
