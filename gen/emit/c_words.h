/* Reads the identifiers of the user's C code, past comments, strings and numbers. */
#ifndef PICI_EMIT_C_WORDS_H
#define PICI_EMIT_C_WORDS_H

#include "grammar/code.h"

#include <stdbool.h>

typedef struct {
    const char *text;
    size_t length;
    char before; /* The nearest characters that are not blank. '>' stands only for "->". */
    char after;
    bool starts_statement; /* As far as the word or sign before it tells. */
    int condition_depth;   /* How many #if lines it lies within, or on. */
} Word;

/* Start from (WordReader){.code = code}. */
typedef struct {
    const Code *code;
    int piece;
    int offset;
    char last;
    bool after_break;   /* The last word was one that a statement may follow. */
    int open_questions; /* Each "?" waits for its ":". */
    int condition_depth;
} WordReader;

bool c_next_word(WordReader *reader, Word *word);
bool c_word_is(Word word, const char *text);

#endif
