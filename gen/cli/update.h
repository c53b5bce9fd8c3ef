/* --update: applies the fixes that diagnostics have offered. */
#ifndef PICI_CLI_UPDATE_H
#define PICI_CLI_UPDATE_H

#include "cli/output.h"

/* The new grammar and a backup, PATH~, of `original`; nothing if there is no fix. */
OutputList update_grammar(Arena *arena, const Text *original, const Source *source,
                          const char *path, Diagnostics *diag);

#endif
