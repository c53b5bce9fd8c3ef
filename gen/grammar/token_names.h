/* The names that tokens have in C. */
#ifndef PICI_GRAMMAR_TOKEN_NAMES_H
#define PICI_GRAMMAR_TOKEN_NAMES_H

#include "grammar/grammar.h"

#include <string.h>

/* `name` includes api.token.prefix. */
static inline bool has_token_named(const Grammar *grammar, const char *name)
{
    const char *prefix = grammar->settings.token_prefix;
    if (strncmp(name, prefix, strlen(prefix)) != 0)
        return false;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const char *identifier = grammar->symbols[token].identifier;
        if (identifier != NULL && strcmp(identifier, name + strlen(prefix)) == 0)
            return true;
    }
    return false;
}

#endif
