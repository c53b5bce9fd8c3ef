#include "system/files.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MOST_LINK_HOPS = 40, MOST_FRESH_NAMES = 1000, READ_BLOCK_BYTES = 16 * 1024 };

const char *base_name(const char *path)
{
    const char *name = path + strlen(path);
    while (name > path && !system_is_separator(name[-1]))
        name--;
    return name;
}

bool is_absolute_path(const char *path)
{
    return system_is_separator(path[0]) ||
           (path[0] != '\0' && path[1] == ':' && system_is_separator(':'));
}

char *path_beside(Arena *arena, const char *path, const char *name)
{
    Text text = {.arena = arena};
    text_append(&text, path, (size_t)(base_name(path) - path));
    text_add(&text, name);
    return text.bytes;
}

const char *follow_links(Arena *arena, const char *path)
{
    for (int hop = 0; hop < MOST_LINK_HOPS && !is_device_path(path); hop++) {
        const char *target = system_link_target(arena, path);
        if (target == NULL)
            break;
        path = is_absolute_path(target) ? target : path_beside(arena, path, target);
    }
    return path;
}

bool is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0 ||
           strcmp(path, "/dev/fd/1") == 0;
}

static bool is_standard_error(const char *path)
{
    return strcmp(path, "/dev/stderr") == 0;
}

bool is_device_path(const char *path)
{
    return is_standard_output(path) || is_standard_error(path) || system_is_device_name(path);
}

bool next_fresh_name(char *path, int attempt)
{
    static const char letters[] = "0123456789abcdefghijklmnopqrstuv";
    uint64_t bits = (uint64_t)(system_seconds() * 1e9) + (uintptr_t)path + (uint64_t)attempt;
    bits *= 0x9E3779B97F4A7C15U;
    for (char *at = path + strlen(path) - strlen(FRESH_LETTERS); *at != '\0'; at++, bits <<= 5)
        *at = letters[bits >> 59];
    return attempt < MOST_FRESH_NAMES;
}

/* Standard C does not promise that a stream's failure sets errno. */
static int stream_error(void)
{
    const int error = errno;
    return error != 0 ? error : EIO;
}

int read_file(Text *out, const char *path, size_t most)
{
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (file == NULL)
        return stream_error();
    int error = 0;
    while (error == 0 && !feof(file) && out->length <= most) {
        char block[READ_BLOCK_BYTES];
        const size_t count = fread(block, 1, sizeof block, file);
        error = ferror(file) ? stream_error() : 0;
        text_append(out, block, count);
    }
    if (file != stdin)
        fclose(file);
    return error;
}

int write_device(const char *path, const Text *text)
{
    if (!is_standard_output(path) && !is_standard_error(path))
        return system_write_stream(path, text);
    FILE *stream = is_standard_error(path) ? stderr : stdout;
    const size_t written = fwrite(text_string(text), 1, text->length, stream);
    return written == text->length && fflush(stream) == 0 ? 0 : stream_error();
}
