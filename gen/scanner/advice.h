/* Warnings for directives that can hardly be what their author meant. */
#ifndef PICI_SCANNER_ADVICE_H
#define PICI_SCANNER_ADVICE_H

#include "base/diagnostics.h"
#include "scanner/rules.h"

/* `beaten_by` is as note_beaten_rules leaves it. */
void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag);

#endif
