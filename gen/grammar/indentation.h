/* Checks %indentation, and gives its tokens their numbers. */
#ifndef PICI_GRAMMAR_INDENTATION_H
#define PICI_GRAMMAR_INDENTATION_H

#include "grammar/draft.h"

enum { LAYOUT_TOKEN_COUNT = 3 };

/* Comes before the symbols are numbered. */
void check_indentation(const Draft *draft);
void publish_indentation(const Draft *draft);

#endif
