/* Every option, and what it does. */
#ifndef PICI_CLI_OPTION_TABLE_H
#define PICI_CLI_OPTION_TABLE_H

#include "cli/options.h"
#include "cli/words.h"

typedef enum { NO_VALUE, OPTIONAL_VALUE, REQUIRED_VALUE } ValueRule;

typedef struct {
    const char *name; /* With its dashes; NULL if there is only the letter. */
    char letter;
    ValueRule value_rule;
    void (*apply)(Options *options, const Argument *argument);
    int variant;
} OptionSpec;

/* By number; NULL past the last. Bison's options come before pici's own. */
const OptionSpec *option_spec(int number);
bool is_bison_option(int number);

#endif
