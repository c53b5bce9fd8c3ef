/* From the text of an input to the text of every output. No file is written here. */
#ifndef PICI_PIPELINE_H
#define PICI_PIPELINE_H

#include "cli/job.h"

/* After an error there is no parser among the job's outputs, though there may be reports. */
Stages run_pipeline(Job *job);

/* The same for a flex file. After an error there is no output. */
void run_lex_pipeline(Job *job);

#endif
