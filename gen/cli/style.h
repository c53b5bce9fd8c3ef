/* The options that shape diagnostics. */
#ifndef PICI_CLI_STYLE_H
#define PICI_CLI_STYLE_H

#include "cli/options.h"
#include "cli/words.h"

void apply_warnings(Options *options, const Argument *argument);
void apply_features(Options *options, const Argument *argument);
void apply_color(Options *options, const Argument *argument);
/* Whether standard error is a terminal that wants colour. */
bool terminal_wants_color(void);

#endif
