#include "base/embedded.h"

#include <assert.h>
#include <string.h>

const char *embedded_text(const char *path)
{
    const EmbeddedFile *file = embedded_files;
    while (file->path != NULL && strcmp(file->path, path) != 0)
        file++;
    assert(file->path != NULL && "no such embedded file");
    return (const char *)file->text;
}
