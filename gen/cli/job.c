#include "cli/job.h"

#include <string.h>

Source *job_source(const Job *job)
{
    const char *path = job->options->grammar_path;
    return (job->options->is_lex ? source_keeping_returns : source_from_bytes)(
        job->arena, strcmp(path, "-") == 0 ? "<stdin>" : path, text_string(&job->input),
        job->input.length);
}

Text *job_output(Job *job, const char *path)
{
    PUSH(job->arena, &job->outputs, (Output){path, {.arena = job->arena}});
    return &job->outputs.items[job->outputs.count - 1].text;
}
