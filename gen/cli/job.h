/* One run on one input: what a pipeline is given, and the outputs that it gathers. */
#ifndef PICI_CLI_JOB_H
#define PICI_CLI_JOB_H

#include "cli/options.h"
#include "cli/output.h"
#include "cli/stats.h"

typedef struct {
    Arena *arena;
    const Options *options;
    Diagnostics *diag;
    Text input; /* The file's bytes. */
    Stats stats;
    OutputList outputs;
    bool is_verbose; /* As flex does, it prints its figures with its messages. */
} Job;

/* The input, decoded, under the name that messages give it. */
Source *job_source(const Job *job);
/* An empty text for the file, valid until the next output is added. */
Text *job_output(Job *job, const char *path);

#endif
