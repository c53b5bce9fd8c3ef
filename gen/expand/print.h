/* --expand: the grammar as plain yacc. */
#ifndef PICI_EXPAND_PRINT_H
#define PICI_EXPAND_PRINT_H

#include "base/diagnostics.h"
#include "base/text.h"
#include "grammar/grammar.h"

/* Keeps the declarations and the C code. Directives that only pici has become comments. Warns if
 * the actions keep lists or options, for which only pici's parsers have room. */
void write_expanded(Text *out, const Grammar *grammar, Diagnostics *diag);

#endif
