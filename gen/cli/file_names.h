/* The names of the output files. */
#ifndef PICI_CLI_FILE_NAMES_H
#define PICI_CLI_FILE_NAMES_H

#include "cli/options.h"

/* NULL for a file that is not to be written. */
typedef struct {
    const char *paths[FILE_KIND_COUNT];
    /* A C++ parser's location classes, and the two headers that older programs include. */
    const char *location;
    const char *position;
    const char *stack;
} FileNames;

/* As in Bison, a directive wins over the option for the same thing. */
FileNames name_files(Arena *arena, const Options *options, const Settings *settings);
/* The path as the output mentions it, after --file-prefix-map. NULL stays NULL. */
const char *mapped_path(Arena *arena, const Options *options, const char *path);
/* The grammar's name without folder and extension; "y" for standard input. */
const char *grammar_stem(Arena *arena, const Options *options);

#endif
