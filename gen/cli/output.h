/* Writes output files, all or none. */
#ifndef PICI_CLI_OUTPUT_H
#define PICI_CLI_OUTPUT_H

#include "base/diagnostics.h"
#include "base/text.h"

typedef struct {
    const char *path; /* "-" is standard output. */
    Text text;
} Output;

typedef VECTOR(Output) OutputList;

/* After an error, which is reported, earlier files are as they were and no new one is left. An
 * output that is the file `protected_path` is an error. */
void write_outputs(Arena *arena, const OutputList *outputs, const char *protected_path,
                   Diagnostics *diag);

bool uses_standard_output(const OutputList *outputs);

#endif
