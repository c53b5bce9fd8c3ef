/* The first two sections of a flex file. Each reader tells whether a "%%" line ended its own. */
#ifndef PICI_LEX_SECTIONS_H
#define PICI_LEX_SECTIONS_H

#include "lex/reader.h"

bool read_lex_definitions(LexReader *reader);
bool read_lex_rules(LexReader *reader);

#endif
