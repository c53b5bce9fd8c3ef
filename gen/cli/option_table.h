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

typedef struct {
    VECTOR(OptionSpec) specs;
    int borrowed_count; /* The first are Bison's or flex's, and the rest pici's own. */
} OptionTable;

OptionTable grammar_option_table(Arena *arena);
/* Adds the options that both kinds of input share, as pici's own. */
void add_common_options(Arena *arena, OptionTable *table);

void ignore_option(Options *options, const Argument *argument);
/* Its variant is a Task. */
void choose_task(Options *options, const Argument *argument);

#endif
