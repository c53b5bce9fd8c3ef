/* The input and the outputs of a job that stands in for flex. */
#ifndef PICI_CLI_LEX_PRODUCTS_H
#define PICI_CLI_LEX_PRODUCTS_H

#include "cli/job.h"
#include "lex/machine.h"

/* All the input files as one text. NULL after an error. */
Source *lex_job_source(Job *job);
/* The scanner, and the header and reports that are asked for. */
void add_lex_products(Job *job, const LexMachine *machine);

#endif
