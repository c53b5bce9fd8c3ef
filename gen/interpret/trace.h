/* Shows how the parser takes a sentence. */
#ifndef PICI_INTERPRET_TRACE_H
#define PICI_INTERPRET_TRACE_H

#include "interpret/sentence.h"
#include "lr/automaton.h"

/* A line for each step, then the parse tree or the error. Tells whether it was accepted. */
bool write_trace(Text *out, const Automaton *automaton, const Sentence *sentence);

#endif
