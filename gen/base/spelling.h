/* Finds the word that a misspelt one was meant to be. */
#ifndef PICI_BASE_SPELLING_H
#define PICI_BASE_SPELLING_H

#include "base/arena.h"

/* Start from (Speller){.word = word}, and offer it every candidate. */
typedef struct {
    const char *word;
    const char *best; /* NULL while nothing is close enough. The first wins a tie. */
    int distance;
} Speller;

void speller_offer(Speller *speller, const char *candidate);
/* "; did you mean 'BEST'?", or the empty string. */
const char *speller_hint(Arena *arena, const Speller *speller);

#endif
