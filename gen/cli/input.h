/* Reads the grammar file. */
#ifndef PICI_CLI_INPUT_H
#define PICI_CLI_INPUT_H

#include "base/limits.h"
#include "base/text.h"

/* "-" is standard input. False after an error, which is reported. */
bool read_input_file(Text *out, const char *path, const Limits *limits, Diagnostics *diag);

#endif
