/* The scanner's automaton as direct code, and as data for the careful matcher. Both number the
 * rules from 1. */
#ifndef PICI_EMIT_SCANNER_STATES_H
#define PICI_EMIT_SCANNER_STATES_H

#include "emit/scanner/bytes.h"
#include "scanner/scanner.h"

/* Statements that start in the current mode at yyp, and leave for a label yyrule_N after a match,
 * for yyback after reading too far, or for yyat_limit. Returns how many states ask for code. */
int emit_scanner_states(Text *out, Text *arrays, const Scanner *scanner, ByteHelpers *helpers);

/* The starts of the parts follow those of the modes. */
void emit_scanner_tables(Text *out, const Scanner *scanner);

#endif
