/* The folder in which a benchmark builds its parsers, and the commands that it runs there. */
#ifndef PICI_BENCH_WORKSHOP_H
#define PICI_BENCH_WORKSHOP_H

#include "base/diagnostics.h"
#include "system/system.h"

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    const char *folder;
    bool keep;
} Workshop;

typedef struct {
    int status; /* As a shell gives it. */
    Cost cost;
    const char *output; /* With standard error. */
} CommandResult;

/* A temporary folder, or `kept_folder` unless that is NULL. Failures are reported. */
bool workshop_open(Workshop *workshop, Arena *arena, const char *kept_folder, Diagnostics *diag);
void workshop_close(const Workshop *workshop);

const char *workshop_path(const Workshop *workshop, const char *name);
bool workshop_write(const Workshop *workshop, const char *name, const Text *text);
/* Appends the file at `path` to the text. On failure errno says why. */
bool workshop_load(const char *path, Text *text);
/* Runs a shell command in the folder. */
CommandResult workshop_run(const Workshop *workshop, const char *command);
/* A program's name as one shell word that also holds in the folder. */
const char *workshop_program(const Workshop *workshop, const char *program);

#endif
