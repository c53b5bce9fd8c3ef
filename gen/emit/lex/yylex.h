/* The function yylex: states, then a block for each rule, then the actions. */
#ifndef PICI_EMIT_LEX_YYLEX_H
#define PICI_EMIT_LEX_YYLEX_H

#include "emit/lex/parts.h"

/* With the tables and functions that its matching needs before it. */
const char *lex_function(const LexWriter *writer);

#endif
