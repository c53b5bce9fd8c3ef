/* Warnings about what the actions of patterns return, and about what they do with yytext. */
#ifndef PICI_SCANNER_ACTION_ADVICE_H
#define PICI_SCANNER_ACTION_ADVICE_H

#include "base/diagnostics.h"
#include "scanner/rules.h"

void scanner_advise_on_actions(Arena *scratch, const Scanner *scanner, Diagnostics *diag);

#endif
