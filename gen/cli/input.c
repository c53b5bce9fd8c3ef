#include "cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

enum { INPUT_BLOCK_BYTES = 16 * 1024 };

/* Stops soon after `most` bytes, since a pipe or a device may never end. Returns errno or 0. */
static int read_at_most(Text *out, int descriptor, size_t most)
{
    while (out->length <= most) {
        char block[INPUT_BLOCK_BYTES];
        const ssize_t count = read(descriptor, block, sizeof block);
        if (count == 0)
            break;
        if (count > 0)
            text_append(out, block, (size_t)count);
        else if (errno != EINTR)
            return errno;
    }
    return 0;
}

bool read_input_file(Text *out, const char *path, const Limits *limits, Diagnostics *diag)
{
    diag_set_origin(diag, path);
    const size_t most = (size_t)limits->most[LIMIT_FILE_SIZE];
    const int descriptor = strcmp(path, "-") == 0 ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    const int error = descriptor < 0 ? errno : read_at_most(out, descriptor, most);
    if (descriptor >= 0)
        close(descriptor);
    if (error != 0)
        diag_error(diag, (Span){0}, "cannot read the file: %s", strerror(error));
    else if (out->length > most)
        limit_exceeded(diag, limits, LIMIT_FILE_SIZE, (Span){0});
    return error == 0 && out->length <= most;
}
