/* system.h for Linux, macOS, the BSDs and other POSIX systems. */
#include "system/features.h"

#include "system/system.h"

#ifndef _WIN32

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { LONGEST_LINK = 4096, LONGEST_ACL = 64 * 1024, STATUS_SIGNALLED = 128 };

#ifdef __APPLE__
enum { RSS_UNITS_PER_MEGABYTE = 1024 * 1024 };
#else
enum { RSS_UNITS_PER_MEGABYTE = 1024 };
#endif

static int error_of(int result)
{
    return result == 0 ? 0 : errno;
}

void system_start(void)
{
    (void)signal(SIGXFSZ, SIG_IGN);
}

double system_seconds(void)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

bool system_has_terminal(void)
{
    return isatty(STDERR_FILENO);
}

void system_without_signals(void (*work)(void *), void *data)
{
    sigset_t every;
    sigset_t before;
    sigfillset(&every);
    sigprocmask(SIG_BLOCK, &every, &before);
    work(data);
    sigprocmask(SIG_SETMASK, &before, NULL);
}

bool system_is_separator(char c)
{
    return c == '/';
}

bool system_is_device_name(const char *path)
{
    return strcmp(path, "/dev/null") == 0 || strcmp(path, "/dev/tty") == 0 ||
           strncmp(path, "/dev/fd/", 8) == 0 ||
           (strncmp(path, "/proc/", 6) == 0 && strstr(path, "/fd/") != NULL);
}

const char *system_full_path(Arena *arena, const char *path)
{
    char *full = realpath(path, NULL);
    const char *copy = full != NULL ? arena_string(arena, full, strlen(full)) : NULL;
    free(full);
    return copy;
}

const char *system_link_target(Arena *arena, const char *path)
{
    char target[LONGEST_LINK];
    const ssize_t length = readlink(path, target, sizeof target);
    return length < 0 ? NULL : arena_string(arena, target, (size_t)length);
}

bool system_same_name(const char *name, const char *other)
{
    return strcmp(name, other) == 0;
}

int system_inspect(const char *path, PathFacts *facts)
{
    struct stat file;
    if (stat(path, &file) != 0)
        return errno;
    const PathKind other = S_ISDIR(file.st_mode) ? PATH_IS_FOLDER : PATH_IS_STREAM;
    *facts = (PathFacts){S_ISREG(file.st_mode) ? PATH_IS_FILE : other, (uint64_t)file.st_dev,
                         (uint64_t)file.st_ino, (uint64_t)file.st_size};
    return 0;
}

int system_may_replace(const char *path, const char *folder)
{
    struct stat file;
    struct stat holder;
    if (access(path, W_OK) != 0 || stat(path, &file) != 0 || stat(folder, &holder) != 0)
        return errno;
    const uid_t user = geteuid();
    const bool is_ours = user == 0 || user == file.st_uid || user == holder.st_uid;
    return (holder.st_mode & S_ISVTX) && !is_ours ? EPERM : 0;
}

static int write_and_close(int descriptor, const Text *text)
{
    int error = 0;
    for (size_t done = 0; done < text->length && error == 0;) {
        const ssize_t written = write(descriptor, text->bytes + done, text->length - done);
        error = written < 0 && errno != EINTR ? errno : 0;
        done += written > 0 ? (size_t)written : 0;
    }
    return close(descriptor) != 0 && error == 0 ? errno : error;
}

static void copy_access_list(int descriptor, const char *model)
{
#ifdef __linux__
    static const char name[] = "system.posix_acl_access";
    char list[LONGEST_ACL];
    const ssize_t length = getxattr(model, name, list, sizeof list);
    if (length > 0)
        (void)fsetxattr(descriptor, name, list, (size_t)length, 0);
    else
        (void)fremovexattr(descriptor, name);
#else
    (void)descriptor;
    (void)model;
#endif
}

/* False unless all is kept. That is no reason to fail: only the superuser can give a file away,
 * and some file systems have no modes. The owner goes last, since the rest needs the ownership. */
static bool copy_permissions(int descriptor, const char *model)
{
    struct stat old;
    if (stat(model, &old) != 0)
        return false;
    const bool has_group = fchown(descriptor, (uid_t)-1, old.st_gid) == 0;
    copy_access_list(descriptor, model);
    const bool has_mode = fchmod(descriptor, old.st_mode & 0777) == 0;
    return fchown(descriptor, old.st_uid, (gid_t)-1) == 0 && has_group && has_mode;
}

int system_create_file(const char *path, const char *model, const Text *text)
{
    /* The system applies the umask or the folder's default ACL. */
    const int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL, model != NULL ? 0600 : 0666);
    if (descriptor < 0)
        return errno;
    if (model != NULL)
        (void)copy_permissions(descriptor, model);
    const int error = write_and_close(descriptor, text);
    if (error != 0)
        unlink(path);
    return error;
}

int system_write_stream(const char *path, const Text *text)
{
    const int descriptor = open(path, O_WRONLY | O_APPEND);
    return descriptor < 0 ? errno : write_and_close(descriptor, text);
}

int system_rename(const char *from, const char *to)
{
    return error_of(rename(from, to));
}

int system_link(const char *path, const char *second)
{
    return error_of(link(path, second));
}

int system_make_folder(const char *path, bool is_private)
{
    return error_of(mkdir(path, is_private ? 0700 : 0777));
}

void system_remove_folder(Arena *arena, const char *path)
{
    DIR *folder = opendir(path);
    if (folder == NULL)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        if (entry->d_name[0] != '.')
            unlink(arena_printf(arena, "%s/%s", path, entry->d_name));
    closedir(folder);
    rmdir(path);
}

const char *system_temporary_folder(Arena *arena)
{
    const char *folder = getenv("TMPDIR");
    return arena_printf(arena, "%s", folder != NULL && *folder != '\0' ? folder : "/tmp");
}

static int await_status(pid_t child)
{
    int status = 0;
    if (child < 0)
        return COMMAND_NOT_RUN;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return COMMAND_NOT_RUN;
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_SIGNALLED + WTERMSIG(status);
}

static _Noreturn void become_command(const char *folder, const char *command, const char *log)
{
    const int output = creat(log, 0666);
    if (output >= 0 && chdir(folder) == 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(output, STDERR_FILENO) >= 0)
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
    _exit(COMMAND_NOT_RUN);
}

static _Noreturn void watch_command(const char *folder, const char *command, const char *log,
                                    int report)
{
    const pid_t child = fork();
    if (child == 0)
        become_command(folder, command, log);
    const int status = await_status(child);
    struct rusage usage = {0};
    getrusage(RUSAGE_CHILDREN, &usage);
    const Cost cost = {(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                       (double)usage.ru_maxrss / RSS_UNITS_PER_MEGABYTE};
    _exit(write(report, &cost, sizeof cost) == (ssize_t)sizeof cost ? status : COMMAND_NOT_RUN);
}

/* The command is the only child of a watcher process, because POSIX gives peak memory only for all
 * of a process's children together. */
int system_run(Arena *arena, const char *folder, const char *command, const char *log, Cost *cost)
{
    (void)arena;
    int ends[2];
    if (pipe(ends) != 0)
        return COMMAND_NOT_RUN;
    const pid_t watcher = fork();
    if (watcher == 0)
        watch_command(folder, command, log, ends[1]);
    close(ends[1]);
    const int status = await_status(watcher);
    const bool has_reported = read(ends[0], cost, sizeof *cost) == (ssize_t)sizeof *cost;
    close(ends[0]);
    return has_reported ? status : COMMAND_NOT_RUN;
}

const char *system_shell_word(Arena *arena, const char *path)
{
    Text word = {.arena = arena};
    text_char(&word, '\'');
    for (const char *c = path; *c != '\0'; c++) {
        if (*c == '\'')
            text_add(&word, "'\\'");
        text_char(&word, *c);
    }
    text_char(&word, '\'');
    return text_string(&word);
}

bool system_has_program(Arena *arena, const char *program)
{
    const char *path = getenv("PATH");
    const char *folder = path != NULL ? path : "/usr/bin:/bin";
    do {
        const int length = (int)strcspn(folder, ":");
        if (access(arena_printf(arena, "%.*s%s%s", length, folder, length > 0 ? "/" : "", program),
                   X_OK) == 0)
            return true;
        folder += length;
    } while (*folder++ == ':');
    return false;
}

#endif
