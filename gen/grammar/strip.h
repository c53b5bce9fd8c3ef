/* --strip: the grammar without its C code, types and scanner. */
#ifndef PICI_GRAMMAR_STRIP_H
#define PICI_GRAMMAR_STRIP_H

#include "base/text.h"
#include "grammar/grammar.h"

/* Writes "{}" for each action. Read again, the text gives the same numbers and automaton. */
void write_stripped(Text *out, const Grammar *grammar);

#endif
