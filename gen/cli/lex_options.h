/* flex's command line. */
#ifndef PICI_CLI_LEX_OPTIONS_H
#define PICI_CLI_LEX_OPTIONS_H

#include "cli/option_table.h"

/* Whether the name is that of a link such as flex, lex or x86_64-linux-flex. */
bool is_lex_program(const char *path);
bool is_lex_file(const char *path);

/* Sets the defaults that differ from a grammar's. */
void start_lex_options(Arena *arena, Options *options, const char *program);
OptionTable lex_option_table(Arena *arena);

#endif
