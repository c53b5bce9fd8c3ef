/* A command runs as the only child of a watcher process, because POSIX gives peak memory only for
 * all of a process's children together. */
#include "bench/workshop.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STATUS_NOT_RUN = 127, STATUS_SIGNALLED = 128 };

#ifdef __APPLE__
enum { RSS_UNITS_PER_MEGABYTE = 1024 * 1024 };
#else
enum { RSS_UNITS_PER_MEGABYTE = 1024 };
#endif

static const char workshop_log[] = "last-command.log";

bool workshop_open(Workshop *workshop, Arena *arena, const char *kept_folder, Diagnostics *diag)
{
    *workshop = (Workshop){arena, diag, kept_folder, kept_folder != NULL};
    bool made;
    if (kept_folder != NULL) {
        made = mkdir(kept_folder, 0777) == 0 || errno == EEXIST;
    } else {
        const char *parent = getenv("TMPDIR");
        Text pattern = {.arena = arena};
        text_printf(&pattern, "%s/pici-bench.XXXXXX", parent && *parent ? parent : "/tmp");
        workshop->folder = text_string(&pattern);
        made = mkdtemp(pattern.bytes) != NULL;
    }
    if (!made)
        diag_error(diag, (Span){0}, "cannot create %s: %s", workshop->folder, strerror(errno));
    return made;
}

void workshop_close(const Workshop *workshop)
{
    DIR *folder = workshop->keep ? NULL : opendir(workshop->folder);
    if (folder == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        if (entry->d_name[0] != '.')
            unlink(workshop_path(workshop, entry->d_name));
    closedir(folder);
    rmdir(workshop->folder);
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
    FILE *file = fopen(path, "rb");
    if (file == NULL)
        return false;
    char chunk[BUFSIZ];
    size_t length;
    while ((length = fread(chunk, 1, sizeof chunk, file)) > 0 && text->length < INT_MAX / 4)
        text_append(text, chunk, length);
    const bool good = length == 0 && !ferror(file);
    const int cause = length > 0 ? EFBIG : errno;
    fclose(file);
    errno = cause;
    return good;
}

static int await_status(pid_t child)
{
    int status = 0;
    if (child < 0)
        return STATUS_NOT_RUN;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return STATUS_NOT_RUN;
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_SIGNALLED + WTERMSIG(status);
}

static _Noreturn void become_command(const char *folder, const char *command)
{
    const int log = chdir(folder) == 0 ? creat(workshop_log, 0666) : -1;
    if (log >= 0 && dup2(log, STDOUT_FILENO) >= 0 && dup2(log, STDERR_FILENO) >= 0)
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(STATUS_NOT_RUN);
}

static _Noreturn void watch_command(const char *folder, const char *command, int report)
{
    const pid_t child = fork();
    if (child == 0)
        become_command(folder, command);
    const int status = await_status(child);
    struct rusage usage = {0};
    getrusage(RUSAGE_CHILDREN, &usage);
    const Cost cost = {(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                       (double)usage.ru_maxrss / RSS_UNITS_PER_MEGABYTE};
    _exit(write(report, &cost, sizeof cost) == (ssize_t)sizeof cost ? status : STATUS_NOT_RUN);
}

CommandResult workshop_run(const Workshop *workshop, const char *command)
{
    CommandResult result = {.status = STATUS_NOT_RUN, .output = "cannot start a process\n"};
    int ends[2];
    if (pipe(ends) != 0)
        return result;
    const pid_t watcher = fork();
    if (watcher == 0)
        watch_command(workshop->folder, command, ends[1]);
    close(ends[1]);
    result.status = await_status(watcher);
    Text output = {.arena = workshop->arena};
    if (read(ends[0], &result.cost, sizeof result.cost) == (ssize_t)sizeof result.cost &&
        workshop_load(workshop_path(workshop, workshop_log), &output))
        result.output = text_string(&output);
    close(ends[0]);
    return result;
}

const char *workshop_program(const Workshop *workshop, const char *program)
{
    char *absolute = strchr(program, '/') != NULL ? realpath(program, NULL) : NULL;
    Text word = {.arena = workshop->arena};
    text_char(&word, '\'');
    for (const char *c = absolute != NULL ? absolute : program; *c != '\0'; c++) {
        if (*c == '\'')
            text_add(&word, "'\\'");
        text_char(&word, *c);
    }
    text_char(&word, '\'');
    free(absolute);
    return text_string(&word);
}
