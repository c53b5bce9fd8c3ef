/* Adds to a job's outputs the files that its options and its grammar ask for. */
#ifndef PICI_CLI_PRODUCTS_H
#define PICI_CLI_PRODUCTS_H

#include "cli/job.h"

/* The parser and its header; nothing after an error. */
Emitted add_parser(Job *job, const Stages *made);
/* Also after an error, since conflicts are when reports are needed. */
void add_reports(Job *job, const Stages *made);
/* What a task gives in place of a parser. Some tasks print as they go. */
void add_other_product(Job *job, const Stages *made);

#endif
