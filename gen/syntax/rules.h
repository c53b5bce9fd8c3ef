/* Reads rules. */
#ifndef PICI_SYNTAX_RULES_H
#define PICI_SYNTAX_RULES_H

#include "syntax/reader.h"

/* Reads "name:" and all its alternatives. */
void read_rule_group(Reader *reader);
/* Reads what follows %rule or %inline. */
bool read_macro(Reader *reader, bool is_inline);

#endif
