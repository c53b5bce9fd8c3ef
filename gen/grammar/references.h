/* Resolves the $ and @ references of C code. */
#ifndef PICI_GRAMMAR_REFERENCES_H
#define PICI_GRAMMAR_REFERENCES_H

#include "grammar/draft.h"

/* Code without references, as one piece. */
const Code *verbatim_code(Arena *arena, Span span);
/* The code of a directive such as %destructor, where only $$ and @$ have a meaning. */
const Code *resolve_symbol_code(Draft *draft, const RawCode *raw, const char *directive);
/* Fills in each rule's action, and marks the values that are used. A piece's `symbol` is left
 * for the time when symbols have their numbers. */
void resolve_actions(Draft *draft);
/* Reports a reference to a value without a type, if the grammar has types. `owner` is NULL for a
 * value below the rule. With short forms, types are known only after resolve_actions. */
void check_untyped_value(const Draft *draft, Span span, const Occurrence *owner);

#endif
