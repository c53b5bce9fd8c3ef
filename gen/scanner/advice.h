/* Hints and warnings for directives that can hardly be what their author meant. */
#ifndef PICI_SCANNER_ADVICE_H
#define PICI_SCANNER_ADVICE_H

#include "base/interner.h"
#include "scanner/scanner.h"

/* "; did you mean ...?" for an unknown name, or the empty string. */
const char *scan_name_hint(Arena *arena, const Diagnostics *diag, const Interner *names,
                           const char *name);

/* `beaten_by` is as subset_construct leaves it. */
void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag);

#endif
