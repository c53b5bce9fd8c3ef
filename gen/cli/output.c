/* Each file is written under a fresh name beside its target, and renamed once all are complete.
 * Meanwhile signals are held back and nothing is allocated, so nothing can end the run halfway.
 * Devices and pipes cannot be replaced: they are written first, as they may block. */
#include "cli/output.h"

#include "cli/file_names.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINK_HOPS = 40, LONGEST_LINK = 4096, NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

typedef struct {
    const Output *output;
    const char *path; /* After symbolic links. */
    char *temporary;  /* NULL for a stream. */
    bool is_staged;
    mode_t mode;
    struct stat folder;
    int error; /* An errno value. */
} Destination;

static bool is_standard_output(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0 ||
           strcmp(path, "/dev/fd/1") == 0;
}

bool uses_standard_output(const OutputList *outputs)
{
    for (int i = 0; i < outputs->count; i++)
        if (is_standard_output(outputs->items[i].path))
            return true;
    return false;
}

bool is_device_path(const char *path)
{
    return is_standard_output(path) || strcmp(path, "/dev/null") == 0 ||
           strcmp(path, "/dev/stderr") == 0 || strcmp(path, "/dev/tty") == 0 ||
           strncmp(path, "/dev/fd/", 8) == 0 ||
           (strncmp(path, "/proc/", 6) == 0 && strstr(path, "/fd/") != NULL);
}

static char *path_beside(Arena *arena, const char *path, const char *name)
{
    Text text = {.arena = arena};
    text_append(&text, path, (size_t)(base_name(path) - path));
    text_add(&text, name);
    return text.bytes;
}

/* Unlike realpath, this also works where the last link dangles. */
static const char *follow_links(Arena *arena, const char *path)
{
    for (int hop = 0; hop < MOST_LINK_HOPS && !is_device_path(path); hop++) {
        char link[LONGEST_LINK];
        const ssize_t length = readlink(path, link, sizeof link);
        if (length < 0)
            break;
        const char *target = arena_string(arena, link, (size_t)length);
        path = target[0] == '/' ? target : path_beside(arena, path, target);
    }
    return path;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return NEW_FILE_MODE & ~mask;
}

static Destination find_destination(Arena *arena, const Output *output)
{
    Destination to = {
        .output = output, .path = follow_links(arena, output->path), .mode = new_file_mode()};
    struct stat old;
    if (is_device_path(to.path))
        return to;
    if (stat(to.path, &old) == 0) {
        if (!S_ISREG(old.st_mode)) {
            to.error = S_ISDIR(old.st_mode) ? EISDIR : 0;
            return to;
        }
        to.mode = old.st_mode & PERMISSION_BITS;
        to.error = access(to.path, W_OK) == 0 ? 0 : errno;
    } else if (errno != ENOENT || to.path[0] == '\0') {
        to.error = errno;
    }
    to.temporary = path_beside(arena, to.path, ".pici-XXXXXX");
    if (to.error == 0 && stat(path_beside(arena, to.path, "."), &to.folder) != 0)
        to.error = errno;
    return to;
}

static bool is_same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_same_regular_file(const char *path, const char *other)
{
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           is_same_inode(&a, &b);
}

static bool is_same_destination(const Destination *a, const Destination *b)
{
    return a->temporary != NULL && b->temporary != NULL && a->error == 0 && b->error == 0 &&
           is_same_inode(&a->folder, &b->folder) &&
           strcmp(base_name(a->path), base_name(b->path)) == 0;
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

/* These return an errno value, or 0. */
static int write_whole(int descriptor, const Text *text)
{
    for (size_t done = 0; done < text->length;) {
        const ssize_t written = write(descriptor, text->bytes + done, text->length - done);
        if (written < 0 && errno != EINTR)
            return errno;
        done += written > 0 ? (size_t)written : 0;
    }
    return 0;
}

static int write_and_close(int descriptor, const Text *text)
{
    if (descriptor < 0)
        return errno;
    const int error = write_whole(descriptor, text);
    return close(descriptor) != 0 && error == 0 ? errno : error;
}

static int write_stream(const Destination *to)
{
    if (is_standard_output(to->path))
        return write_whole(STDOUT_FILENO, &to->output->text);
    if (strcmp(to->path, "/dev/stderr") == 0)
        return write_whole(STDERR_FILENO, &to->output->text);
    return write_and_close(open(to->path, O_WRONLY | O_APPEND), &to->output->text);
}

static int stage_file(Destination *to)
{
    const int descriptor = mkstemp(to->temporary);
    to->is_staged = descriptor >= 0;
    /* Some file systems have no modes, which is no reason to fail. */
    if (to->is_staged)
        (void)fchmod(descriptor, to->mode);
    return write_and_close(descriptor, &to->output->text);
}

static bool any_has_failed(const Destination *all, int count)
{
    for (int i = 0; i < count; i++)
        if (all[i].error != 0)
            return true;
    return false;
}

static void replace_files(Destination *all, int count)
{
    sigset_t every;
    sigset_t before;
    sigfillset(&every);
    sigprocmask(SIG_BLOCK, &every, &before);
    for (int i = 0; i < count && !any_has_failed(all, count); i++)
        if (all[i].temporary != NULL)
            all[i].error = stage_file(&all[i]);
    for (int i = 0; i < count; i++) {
        if (all[i].temporary == NULL || !all[i].is_staged)
            continue;
        if (!any_has_failed(all, count) && rename(all[i].temporary, all[i].path) != 0)
            all[i].error = errno;
        if (any_has_failed(all, count))
            unlink(all[i].temporary);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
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
            all[i].error = write_stream(&all[i]);
    replace_files(all, count);
    for (int i = 0; i < count; i++)
        if (all[i].error != 0)
            diag_error(diag, (Span){0}, "cannot write '%s': %s", all[i].output->path,
                       strerror(all[i].error));
}
