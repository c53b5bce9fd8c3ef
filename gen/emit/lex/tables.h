/* Automata as data, for what direct code does not do: REJECT, trailing context of varying length,
 * and the less likely states of a huge scanner. */
#ifndef PICI_EMIT_LEX_TABLES_H
#define PICI_EMIT_LEX_TABLES_H

#include "emit/lex/parts.h"

/* The tables and the functions that read them, as far as the scanner needs any. */
const char *lex_tables(const LexWriter *writer, bool has_deep_states);

#endif
