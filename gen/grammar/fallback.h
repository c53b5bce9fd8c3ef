/* %fallback. A keyword may be shifted as the token that it falls back to, so it has that one's kind
 * of value. */
#ifndef PICI_GRAMMAR_FALLBACK_H
#define PICI_GRAMMAR_FALLBACK_H

#include "grammar/draft.h"

/* Comes before actions are resolved. */
void check_fallbacks(Draft *draft);
/* Comes after hooks are assigned. */
void warn_of_lost_keyword_values(const Draft *draft);
void publish_fallbacks(const Draft *draft, Symbol *symbols);

#endif
