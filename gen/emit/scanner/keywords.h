/* A table of keywords, with its function yyscan_keyword_N. Both need runtime/scanner/keywords.h. */
#ifndef PICI_EMIT_SCANNER_KEYWORDS_H
#define PICI_EMIT_SCANNER_KEYWORDS_H

#include "base/text.h"
#include "scanner/rules.h"

/* `codes` has for each rule the C expression of what a lookup yields for it. */
void emit_keyword_table(Text *out, const KeywordTable *table, int number, const char *const *codes);

/* All the tables of the built-in scanner, where N numbers the host rule. */
void emit_scanner_keywords(Text *out, const Scanner *scanner);
/* The token's code, with its name in a comment. */
const char *scan_token_code(Arena *arena, const Grammar *grammar, SymbolId token);

#endif
