/* What the steps of a benchmark share. */
#include "bench/contest.h"

#include <stdio.h>

void contest_progress(const Contest *contest, const char *step, const char *subject)
{
    if (!system_has_terminal())
        return;
    fputs("\r\033[K", stderr);
    if (step != NULL)
        fprintf(stderr, "%s: %s %s", contest->grammar->source->path, step, subject);
    fflush(stderr);
}

bool contest_require(const Contest *contest, const char *command, CommandResult *result)
{
    *result = workshop_run(&contest->workshop, command);
    if (result->status == 0)
        return true;
    contest_progress(contest, NULL, NULL);
    diag_error(contest->workshop.diag, (Span){0}, "this command failed with status %d: %s",
               result->status, command);
    diag_detail(contest->workshop.diag, result->output);
    return false;
}
