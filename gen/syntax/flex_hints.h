/* Messages for text that would be right in a flex file. */
#ifndef PICI_SYNTAX_FLEX_HINTS_H
#define PICI_SYNTAX_FLEX_HINTS_H

#include "base/diagnostics.h"

/* Reports the directive as an error if it is one of flex's, and tells whether it is. */
bool refuse_flex_directive(Arena *arena, Diagnostics *diag, Span directive);
/* A note on the last error, for a bracket that may open a class of characters. */
void hint_at_bare_pattern(Arena *arena, Diagnostics *diag, Span bracket);

#endif
