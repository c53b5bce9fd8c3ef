/* The text of a flex file -> its specification. */
#ifndef PICI_LEX_READ_H
#define PICI_LEX_READ_H

#include "lex/spec.h"

/* `presets` come from the command line. After errors, which are reported, the result has what
 * could be read, so that the patterns can still be checked. */
const LexSpec *read_lex_spec(Arena *arena, Source *source, const LexSettings *presets,
                             Diagnostics *diag);

#endif
