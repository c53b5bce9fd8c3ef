/* Warnings about a scanner that is valid but can hardly be what its author meant. */
#ifndef PICI_SCANNER_ADVICE_H
#define PICI_SCANNER_ADVICE_H

#include "scanner/scanner.h"

/* `beaten_by` is as subset_construct leaves it. */
void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag);

#endif
