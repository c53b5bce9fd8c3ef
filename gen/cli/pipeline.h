/* From the text of a grammar to the text of every output. No file is read or written here. */
#ifndef PICI_CLI_PIPELINE_H
#define PICI_CLI_PIPELINE_H

#include "cli/options.h"
#include "cli/output.h"
#include "cli/stats.h"

/* After an error there is no parser among the outputs. There may be reports, since conflicts are
 * when those are needed. */
OutputList run_pipeline(Arena *arena, const Text *input, const Options *options, Stats *stats,
                        Diagnostics *diag);

#endif
