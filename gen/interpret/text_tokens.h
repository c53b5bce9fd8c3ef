/* Runs the built-in scanner inside pici. It gives the tokens that the generated scanner would give
 * if no pattern had an action. */
#ifndef PICI_INTERPRET_TEXT_TOKENS_H
#define PICI_INTERPRET_TEXT_TOKENS_H

#include "interpret/text_layout.h"
#include "scanner/rules.h"

/* A pattern whose action would have run, and where it first matched. */
typedef struct {
    const Pattern *pattern;
    int start;
} SkippedAction;

/* A token as the patterns give it, before %indentation has had its say. */
typedef struct {
    TextToken token;
    LineWidth width; /* Of its line. */
    bool is_last;
} LineMatch;

typedef struct {
    VECTOR(LineMatch) matches; /* Only under %indentation. */
    TextTokenList tokens;      /* The last, and no other, is SYMBOL_END. */
    VECTOR(SkippedAction) skipped_actions;
    int text_start; /* 3 if a byte-order mark was passed over, which is no column; else 0. */
    /* Set if the text looks like UTF-16 or UTF-32. A parse that fails ends with this message. */
    const char *encoding_complaint;
} TextTokens;

TextTokens text_tokens(Arena *arena, const Scanner *scanner, const char *text, int length);

#endif
