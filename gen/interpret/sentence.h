/* Reads sentences of token names, one a line. */
#ifndef PICI_INTERPRET_SENTENCE_H
#define PICI_INTERPRET_SENTENCE_H

#include "base/diagnostics.h"
#include "base/interner.h"
#include "base/text.h"
#include "grammar/grammar.h"

#include <stdio.h>

typedef struct {
    IntVector tokens;   /* Without $end. */
    VECTOR(Span) spans; /* One more: the end of the line. */
    bool understood;    /* Every word names a token. */
} Sentence;

typedef struct {
    const Grammar *grammar;
    FILE *input;
    Diagnostics *diag;
    Interner spellings;
    IntVector spelt; /* By spelling, its symbol. */
    int line_count;
} SentenceReader;

SentenceReader sentence_reader(Arena *arena, const Grammar *grammar, FILE *input,
                               Diagnostics *diag);
/* False at the end of the input. Words that name no token are reported. */
bool read_sentence(SentenceReader *reader, Arena *arena, Sentence *sentence);

static inline SymbolId token_at(IntVector tokens, int position)
{
    return position < tokens.count ? tokens.items[position] : SYMBOL_END;
}

#endif
