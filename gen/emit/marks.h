/* Lines that tell the last passes over an output what its parts are. user_code_number_lines takes
 * them out. They look like #line directives, which every reader of the text already passes by. */
#ifndef PICI_EMIT_MARKS_H
#define PICI_EMIT_MARKS_H

#include <stdbool.h>
#include <stddef.h>

/* Stands for a #line that leads back to the output file. */
#define MARK_RETURN "#line \001\n"
/* Around text that no pass may change, such as the user's. These nest. */
#define MARK_VERBATIM "#line \002\n"
#define MARK_VERBATIM_END "#line \003\n"
/* Around definitions that may be left out if nothing uses them. */
#define MARK_OPTIONAL "#line \004\n"
#define MARK_OPTIONAL_END "#line \005\n"

bool starts_with(const char *text, const char *start);
bool is_mark(const char *line);
const char *next_line(const char *line);
/* What follows the line, with the lines that backslashes join to it, or the whole verbatim part
 * that it opens. */
const char *past_statement(const char *line);

#endif
