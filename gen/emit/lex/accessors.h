/* The functions yyget_NAME and yyset_NAME that a scanner has. */
#ifndef PICI_EMIT_LEX_ACCESSORS_H
#define PICI_EMIT_LEX_ACCESSORS_H

#include "emit/lex/parts.h"

const char *lex_accessor_declarations(const LexWriter *writer);
const char *lex_accessor_definitions(const LexWriter *writer);

#endif
