/* From the text of a grammar to the text of every output. No file is written here. */
#ifndef PICI_PIPELINE_H
#define PICI_PIPELINE_H

#include "cli/job.h"

/* After an error there is no parser among the job's outputs, though there may be reports. */
Stages run_pipeline(Job *job);

#endif
