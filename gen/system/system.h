/* All that pici needs beyond standard C. posix.c and windows.c each provide it.
 * A function that returns an int returns 0 or an errno value. */
#ifndef PICI_SYSTEM_SYSTEM_H
#define PICI_SYSTEM_SYSTEM_H

#include "base/text.h"

#include <stdbool.h>
#include <stdint.h>

/* Makes the standard streams carry bytes as they are, and a full quota an error like any other. */
void system_start(void);
/* Since some moment; never goes back. */
double system_seconds(void);
/* Whether standard error is a terminal that takes escape sequences. */
bool system_has_terminal(void);
/* Calls `work`, and holds back until it returns any signal that would end the process. */
void system_without_signals(void (*work)(void *), void *data);

/* Paths */

/* Whether a character ends the folder's part of a path. */
bool system_is_separator(char c);
/* Whether the path names a device by the system's convention, as /dev/null and NUL do. */
bool system_is_device_name(const char *path);
/* The absolute path, or NULL. */
const char *system_full_path(Arena *arena, const char *path);
/* What a symbolic link holds, or NULL if the path is none. */
const char *system_link_target(Arena *arena, const char *path);
/* Whether two names in one folder are the same. */
bool system_same_name(const char *name, const char *other);

/* Files */

typedef enum { PATH_IS_FILE, PATH_IS_FOLDER, PATH_IS_STREAM } PathKind;

typedef struct {
    PathKind kind;
    uint64_t volume;
    uint64_t number; /* With the volume, tells one file from every other. */
    uint64_t size;
} PathFacts;

int system_inspect(const char *path, PathFacts *facts);
/* Whether this process may write the file, and may rename another over it in its folder. */
int system_may_replace(const char *path, const char *folder);
/* Writes a file that must not yet exist, and leaves none after an error. It gets the permissions
 * and, where possible, the owner of the file `model`; with NULL, what any new file gets there. */
int system_create_file(const char *path, const char *model, const Text *text);
/* Writes to a device or a pipe. */
int system_write_stream(const char *path, const Text *text);
/* Replaces `to` in one step. */
int system_rename(const char *from, const char *to);
/* Gives a file a second name. */
int system_link(const char *path, const char *second);
int system_make_folder(const char *path, bool is_private);
/* With the files in it. */
void system_remove_folder(Arena *arena, const char *path);
const char *system_temporary_folder(Arena *arena);

/* Commands */

typedef struct {
    double seconds; /* Of processor time, so that a busy machine matters less. */
    double megabytes;
} Cost;

enum { COMMAND_NOT_RUN = 127 };

/* Runs a command of the system's shell in a folder, with both its outputs in the file `log`.
 * Returns its status as a shell gives it. */
int system_run(Arena *arena, const char *folder, const char *command, const char *log, Cost *cost);
/* A path as one word of such a command. */
const char *system_shell_word(Arena *arena, const char *path);
/* Whether the program is on the PATH. */
bool system_has_program(Arena *arena, const char *program);

#endif
