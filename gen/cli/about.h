/* --help and --version. */
#ifndef PICI_CLI_ABOUT_H
#define PICI_CLI_ABOUT_H

#include "cli/options.h"

Text describe_program(Arena *arena, const Options *options);

#endif
