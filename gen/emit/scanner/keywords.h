/* The tables of keywords, each with its function yyscan_keyword_N, where N numbers the host rule.
 */
#ifndef PICI_EMIT_SCANNER_KEYWORDS_H
#define PICI_EMIT_SCANNER_KEYWORDS_H

#include "base/text.h"
#include "scanner/scanner.h"

void emit_scanner_keywords(Text *out, const Scanner *scanner);
/* The token's code, with its name in a comment. */
const char *scan_token_code(Arena *arena, const Grammar *grammar, SymbolId token);

#endif
