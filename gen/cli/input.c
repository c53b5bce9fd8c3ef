#include "cli/input.h"

#include "system/files.h"

#include <string.h>

bool read_input_file(Text *out, const char *path, const Limits *limits, Diagnostics *diag)
{
    diag_set_origin(diag, path);
    const size_t most = (size_t)limits->most[LIMIT_FILE_SIZE];
    const int error = read_file(out, path, most);
    if (error != 0)
        diag_error(diag, (Span){0}, "cannot read the file: %s", strerror(error));
    else if (out->length > most)
        limit_exceeded(diag, limits, LIMIT_FILE_SIZE, (Span){0});
    return error == 0 && out->length <= most;
}
