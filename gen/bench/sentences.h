/* The input of a benchmark: sentences as token symbols. */
#ifndef PICI_BENCH_SENTENCES_H
#define PICI_BENCH_SENTENCES_H

#include "lr/automaton.h"

#include <stdint.h>

typedef struct {
    IntVector symbols; /* SYMBOL_END follows each sentence. */
    int count;
} Sentences;

/* One sentence a line, of token names, aliases and character constants. False after an error. */
bool sentences_read(Arena *arena, const Grammar *grammar, const char *path, Sentences *sentences,
                    Diagnostics *diag);

/* Random sentences that the automaton accepts, of about `token_count` tokens in all. There are
 * fewer, or none, if it rejects nearly all that the rules derive. */
Sentences sentences_invent(Arena *arena, const Automaton *automaton, int token_count,
                           uint32_t seed);

#endif
