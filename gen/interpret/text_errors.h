/* Finds a text's errors as the grammar's parser would under parse.error rich, but for its actions.
 */
#ifndef PICI_INTERPRET_TEXT_ERRORS_H
#define PICI_INTERPRET_TEXT_ERRORS_H

#include "interpret/parse_text.h"
#include "interpret/text_tokens.h"

/* Prints them, and returns how many there were. */
int print_text_errors(Arena *arena, const Automaton *automaton, const TextTokens *tokens,
                      const ParseRequest *request);

#endif
