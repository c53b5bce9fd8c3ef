/* Writes a grammar again for each generator, with the benchmark's actions in place of its own. */
#ifndef PICI_BENCH_DIALECT_H
#define PICI_BENCH_DIALECT_H

#include "base/text.h"
#include "grammar/grammar.h"

/* The reference is plain C that takes one `switch` for each token and parses nothing. */
typedef enum { DIALECT_BISON, DIALECT_BYACC, DIALECT_LEMON, DIALECT_REFERENCE } Dialect;
typedef enum {
    VARIANT_PURE,
    VARIANT_IMPURE,
    VARIANT_LOCATIONS,
    VARIANT_PUSH,
    VARIANT_TRACE,
    VARIANT_CXX
} BenchVariant;

bool dialect_has_variant(Dialect dialect, BenchVariant variant);
/* The parser's external names will start with `prefix`. */
void dialect_write(Text *out, const Grammar *grammar, Dialect dialect, BenchVariant variant,
                   const char *prefix);
/* What yylex returns for the token, in all dialects but Lemon's. */
int dialect_token_code(const Grammar *grammar, SymbolId token);
/* Lemon numbers tokens itself. */
int dialect_lemon_code(SymbolId token);

#endif
