/* What can be done with paths and files in the same way on every system. */
#ifndef PICI_SYSTEM_FILES_H
#define PICI_SYSTEM_FILES_H

#include "system/system.h"

const char *base_name(const char *path);
/* Whether it starts at a root or a drive. */
bool is_absolute_path(const char *path);
/* The path of `name`, taken from the folder that holds `path`. */
char *path_beside(Arena *arena, const char *path, const char *name);
/* Where symbolic links lead, even if the last one dangles. */
const char *follow_links(Arena *arena, const char *path);

bool is_standard_output(const char *path);
/* Whether the path names a standard device or a descriptor, such as - or /dev/fd/3. */
bool is_device_path(const char *path);

/* Puts other letters at the end of a path that was made to end in FRESH_LETTERS. False once so
 * many attempts have been made that no more are worth it. */
#define FRESH_LETTERS "XXXXXX"
bool next_fresh_name(char *path, int attempt);

/* Appends a file, or standard input for "-". It stops soon after `most` bytes, since a pipe or a
 * device may never end. These return 0 or an errno value. */
int read_file(Text *out, const char *path, size_t most);
int write_device(const char *path, const Text *text);

#endif
