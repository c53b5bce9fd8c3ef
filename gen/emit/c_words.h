/* Reads the identifiers of the user's C code, past comments, strings and numbers. */
#ifndef PICI_EMIT_C_WORDS_H
#define PICI_EMIT_C_WORDS_H

#include "grammar/code.h"

#include <stdbool.h>

/* An open parenthesis. */
typedef struct {
    const char *callee; /* The word before it, or NULL. */
    size_t callee_length;
    int commas; /* So far. */
    char before;
} Opening;

enum { MOST_OPENINGS = 32 };

typedef struct {
    const char *text;
    size_t length;
    /* The nearest characters that are neither blank nor parentheses that only wrap this word. '>'
     * stands only for "->". */
    char before;
    char after;
    Opening call;          /* Has a callee if the word is a whole argument. */
    bool starts_statement; /* As far as the word or sign before it tells. */
    int condition_depth;   /* How many #if lines it lies within, or on. */
} Word;

/* Start from (WordReader){.code = code}. */
typedef struct {
    const Code *code;
    int piece;
    int offset;
    char last;
    char earlier[2]; /* The signs before the last, nearest first. */
    Word last_word;
    Opening openings[MOST_OPENINGS];
    int depth;          /* Openings beyond the array are only counted. */
    bool after_break;   /* The last word was one that a statement may follow. */
    int open_questions; /* Each "?" waits for its ":". */
    int condition_depth;
} WordReader;

bool c_next_word(WordReader *reader, Word *word);
bool c_word_is(Word word, const char *text);

#endif
