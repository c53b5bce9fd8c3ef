/* Each file is written under a fresh name beside its target, and renamed once all are complete.
 * Until the last is in place the old files keep a second name, so that they can be put back.
 * Meanwhile signals are held back and nothing is allocated, so nothing can end the run halfway.
 * Devices and pipes cannot be replaced: they are written first, as they may block. */
#include "cli/output.h"

#include "system/files.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const Output *output;
    const char *path; /* After symbolic links. */
    char *temporary;  /* NULL for a stream. */
    char *backup;     /* NULL for a new file. */
    PathFacts folder;
    int error; /* An errno value. */
    bool is_staged;
    bool has_backup;
    bool is_in_place;
} Destination;

typedef struct {
    Destination *all;
    int count;
} Delivery;

bool uses_standard_output(const OutputList *outputs)
{
    for (int i = 0; i < outputs->count; i++)
        if (is_standard_output(outputs->items[i].path))
            return true;
    return false;
}

static Destination find_destination(Arena *arena, const Output *output)
{
    Destination to = {.output = output, .path = follow_links(arena, output->path)};
    if (is_device_path(to.path))
        return to;
    const char *folder = path_beside(arena, to.path, ".");
    PathFacts old;
    const int absence = system_inspect(to.path, &old);
    if (absence == 0 && old.kind != PATH_IS_FILE) {
        to.error = old.kind == PATH_IS_FOLDER ? EISDIR : 0;
        return to;
    }
    if (absence == 0) {
        to.error = system_may_replace(to.path, folder);
        to.backup = path_beside(arena, to.path, ".pici-" FRESH_LETTERS);
    } else if (absence != ENOENT || to.path[0] == '\0') {
        to.error = absence;
    }
    to.temporary = path_beside(arena, to.path, ".pici-" FRESH_LETTERS);
    if (to.error == 0)
        to.error = system_inspect(folder, &to.folder);
    return to;
}

static bool is_same_file(const PathFacts *a, const PathFacts *b)
{
    return a->volume == b->volume && a->number == b->number;
}

static bool is_same_regular_file(const char *path, const char *other)
{
    PathFacts a;
    PathFacts b;
    return system_inspect(path, &a) == 0 && system_inspect(other, &b) == 0 &&
           a.kind == PATH_IS_FILE && is_same_file(&a, &b);
}

static bool is_same_destination(const Destination *a, const Destination *b)
{
    return a->temporary != NULL && b->temporary != NULL && a->error == 0 && b->error == 0 &&
           is_same_file(&a->folder, &b->folder) &&
           system_same_name(base_name(a->path), base_name(b->path));
}

static bool report_clashes(const Destination *all, int count, const char *protected_path,
                           Diagnostics *diag)
{
    const int errors = diag_error_count(diag);
    for (int i = 0; i < count; i++) {
        if (protected_path != NULL && is_same_regular_file(all[i].path, protected_path))
            diag_error(diag, (Span){0}, "refusing to overwrite the grammar with the output '%s'",
                       all[i].output->path);
        for (int k = 0; k < i; k++)
            if (is_same_destination(&all[i], &all[k]))
                diag_error(diag, (Span){0}, "two outputs would go to the file '%s'",
                           all[i].output->path);
    }
    return diag_error_count(diag) > errors;
}

static bool any_has_failed(const Destination *all, int count)
{
    for (int i = 0; i < count; i++)
        if (all[i].error != 0)
            return true;
    return false;
}

static void stage_file(Destination *to)
{
    const char *model = to->backup != NULL ? to->path : NULL;
    to->error = EEXIST;
    for (int attempt = 0; to->error == EEXIST && next_fresh_name(to->temporary, attempt); attempt++)
        to->error = system_create_file(to->temporary, model, &to->output->text);
    to->is_staged = to->error == 0;
}

/* Some file systems have no links, which is no reason to fail. */
static void put_in_place(Destination *to)
{
    to->has_backup = to->backup != NULL && next_fresh_name(to->backup, 0) &&
                     system_link(to->path, to->backup) == 0;
    to->error = system_rename(to->temporary, to->path);
    to->is_in_place = to->error == 0;
}

static void tidy_up(const Destination *to, bool must_undo)
{
    if (to->is_staged && !to->is_in_place)
        remove(to->temporary);
    if (to->is_in_place && must_undo && to->backup == NULL)
        remove(to->path);
    else if (to->is_in_place && must_undo && to->has_backup)
        system_rename(to->backup, to->path);
    else if (to->has_backup)
        remove(to->backup);
}

static void replace_files(void *data)
{
    const Delivery *delivery = data;
    Destination *all = delivery->all;
    const int count = delivery->count;
    for (int i = 0; i < count && !any_has_failed(all, count); i++)
        if (all[i].temporary != NULL)
            stage_file(&all[i]);
    for (int i = 0; i < count && !any_has_failed(all, count); i++)
        if (all[i].is_staged)
            put_in_place(&all[i]);
    for (int i = 0; i < count; i++)
        tidy_up(&all[i], any_has_failed(all, count));
}

static void report_failure(const Destination *to, Diagnostics *diag)
{
    diag_error(diag, (Span){0}, "cannot write '%s': %s", to->output->path, strerror(to->error));
    if (to->error == EPERM && to->backup != NULL)
        diag_note(diag, (Span){0}, "in a sticky folder, only its owner can replace a file");
}

void write_outputs(Arena *arena, const OutputList *outputs, const char *protected_path,
                   Diagnostics *diag)
{
    const int count = outputs->count;
    Destination *all = NEW_ARRAY(arena, Destination, count);
    for (int i = 0; i < count; i++)
        all[i] = find_destination(arena, &outputs->items[i]);
    if (report_clashes(all, count, protected_path, diag))
        return;
    for (int i = 0; i < count && !any_has_failed(all, count); i++)
        if (all[i].temporary == NULL)
            all[i].error = write_device(all[i].path, &all[i].output->text);
    system_without_signals(replace_files, &(Delivery){all, count});
    for (int i = 0; i < count; i++)
        if (all[i].error != 0)
            report_failure(&all[i], diag);
}
