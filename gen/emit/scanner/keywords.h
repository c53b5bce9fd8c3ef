/* Tables of keywords, each with its function yyscan_keyword_N, where N numbers the host rule. */
#ifndef PICI_EMIT_SCANNER_KEYWORDS_H
#define PICI_EMIT_SCANNER_KEYWORDS_H

#include "base/text.h"
#include "scanner/rules.h"

/* For each rule, `tables` has its guests or NULL, and `codes` what a lookup yields for it in C. */
void emit_keyword_tables(Text *out, const KeywordTable *const *tables, const char *const *codes,
                         int rule_count);

/* Those of the built-in scanner. */
void emit_scanner_keywords(Text *out, const Scanner *scanner);
/* The token's code, with its name in a comment. */
const char *scan_token_code(Arena *arena, const Grammar *grammar, SymbolId token);

#endif
