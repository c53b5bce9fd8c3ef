/* Automaton -> the text of a C++ parser class, with the interface of Bison's lalr1.cc. */
#ifndef PICI_EMIT_CXX_EMIT_H
#define PICI_EMIT_CXX_EMIT_H

#include "emit/parser/emit.h"

/* What such a parser cannot do is reported as an error. */
Emitted emit_cxx_parser(Arena *arena, const Automaton *automaton, const EmitOptions *options,
                        Diagnostics *diag);

/* The two headers that older programs include. */
void emit_cxx_position_header(Text *out, const Settings *settings);
void emit_cxx_stack_header(Text *out);

#endif
