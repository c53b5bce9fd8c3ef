/* Leaves out the helpers that an output does not use. */
#ifndef PICI_EMIT_PRUNE_H
#define PICI_EMIT_PRUNE_H

#include "base/text.h"

/* The text without those macros, functions, arrays and one-line typedefs of its optional parts
 * that neither the rest of it nor `public_names` leads to. Only names that start with yy or YY
 * are looked at. */
Text prune_unused(Arena *arena, const char *text, const char *public_names);

#endif
