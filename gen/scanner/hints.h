/* Guesses at the name that was meant. */
#ifndef PICI_SCANNER_HINTS_H
#define PICI_SCANNER_HINTS_H

#include "base/diagnostics.h"
#include "base/interner.h"

/* "; did you mean ...?" for an unknown name, or the empty string. */
const char *scan_name_hint(Arena *arena, const Diagnostics *diag, const Interner *names,
                           const char *name);

#endif
