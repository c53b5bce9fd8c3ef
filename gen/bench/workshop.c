#include "bench/workshop.h"

#include "system/files.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

enum { MOST_LOADED_BYTES = INT_MAX / 4 };

static int make_temporary_folder(Workshop *workshop)
{
    Text path = {.arena = workshop->arena};
    text_printf(&path, "%s/pici-bench." FRESH_LETTERS, system_temporary_folder(path.arena));
    workshop->folder = path.bytes;
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && next_fresh_name(path.bytes, attempt); attempt++)
        error = system_make_folder(path.bytes, true);
    return error;
}

bool workshop_open(Workshop *workshop, Arena *arena, const char *kept_folder, Diagnostics *diag)
{
    *workshop = (Workshop){arena, diag, kept_folder, kept_folder != NULL};
    const int error =
        workshop->keep ? system_make_folder(kept_folder, false) : make_temporary_folder(workshop);
    if (error == 0 || (error == EEXIST && workshop->keep))
        return true;
    diag_error(diag, (Span){0}, "cannot create %s: %s", workshop->folder, strerror(error));
    return false;
}

void workshop_close(const Workshop *workshop)
{
    if (!workshop->keep)
        system_remove_folder(workshop->arena, workshop->folder);
}

const char *workshop_path(const Workshop *workshop, const char *name)
{
    return arena_printf(workshop->arena, "%s/%s", workshop->folder, name);
}

bool workshop_write(const Workshop *workshop, const char *name, const Text *text)
{
    const char *path = workshop_path(workshop, name);
    FILE *file = fopen(path, "wb");
    bool good = file != NULL && fwrite(text_string(text), 1, text->length, file) == text->length;
    if (file != NULL && fclose(file) != 0)
        good = false;
    if (!good)
        diag_error(workshop->diag, (Span){0}, "cannot write %s: %s", path, strerror(errno));
    return good;
}

bool workshop_load(const char *path, Text *text)
{
    const int error = read_file(text, path, MOST_LOADED_BYTES);
    errno = text->length > MOST_LOADED_BYTES ? EFBIG : error;
    return error == 0 && text->length <= MOST_LOADED_BYTES;
}

CommandResult workshop_run(const Workshop *workshop, const char *command)
{
    const char *log = workshop_path(workshop, "last-command.log");
    CommandResult result = {.output = "cannot start a process\n"};
    Text output = {.arena = workshop->arena};
    remove(log);
    result.status = system_run(workshop->arena, workshop->folder, command, log, &result.cost);
    if (workshop_load(log, &output))
        result.output = text_string(&output);
    return result;
}

const char *workshop_program(const Workshop *workshop, const char *program)
{
    const char *full =
        base_name(program) != program ? system_full_path(workshop->arena, program) : NULL;
    return system_shell_word(workshop->arena, full != NULL ? full : program);
}
