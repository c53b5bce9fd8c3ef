/* Reads the grammar file, or a profile. */
#ifndef PICI_CLI_INPUT_H
#define PICI_CLI_INPUT_H

#include "base/limits.h"
#include "base/text.h"

/* "-" is standard input. The path becomes the origin of messages. False after an error. */
bool read_input_file(Text *out, const char *path, const Limits *limits, Diagnostics *diag);

#endif
