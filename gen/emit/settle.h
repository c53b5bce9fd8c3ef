/* Does at generation time the part of the C preprocessor's work that depends on the grammar alone,
 * so that people read only the code that applies. */
#ifndef PICI_EMIT_SETTLE_H
#define PICI_EMIT_SETTLE_H

#include "base/text.h"

/* A fact is a macro named YY... that is defined as a number, outside any open #if. Conditions are
 * settled as far as facts decide them. A macro defined there as nothing, or under a name that
 * starts with YYIF_ or YYAND_, is replaced by its text. Verbatim parts stay as they are. */
Text settle_conditions(Arena *arena, const char *text);

#endif
