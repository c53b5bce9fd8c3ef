/* A token of a text that pici scans by itself. */
#ifndef PICI_INTERPRET_TEXT_TOKEN_H
#define PICI_INTERPRET_TEXT_TOKEN_H

#include "grammar/grammar.h"

/* Text that starts no token is a SYMBOL_UNDEFINED. */
typedef struct {
    SymbolId symbol;
    int start; /* Byte offsets. */
    int end;
    const char *complaint; /* The scanner's own message for this SYMBOL_ERROR, or NULL. */
} TextToken;

typedef VECTOR(TextToken) TextTokenList;

#endif
