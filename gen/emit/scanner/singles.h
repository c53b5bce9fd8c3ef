/* Tokens of one byte, found by a table before the automaton's first switch. */
#ifndef PICI_EMIT_SCANNER_SINGLES_H
#define PICI_EMIT_SCANNER_SINGLES_H

#include "base/text.h"
#include "scanner/scanner.h"

/* Writes the array yyscan_singles, and returns the statement that uses it at the start of a token
 * in INITIAL. Both are empty where there are few such tokens. */
const char *emit_single_tokens(Text *table, const Scanner *scanner);

#endif
