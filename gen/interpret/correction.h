/* Global correction: the sentence that the fewest insertions, deletions and replacements make of
 * a whole input. */
#ifndef PICI_INTERPRET_CORRECTION_H
#define PICI_INTERPRET_CORRECTION_H

#include "lr/automaton.h"

enum { FARTHEST_CORRECTION = 16000 };

typedef enum { EDIT_INSERT, EDIT_DELETE, EDIT_REPLACE } EditKind;

typedef struct {
    EditKind kind;
    int position;   /* In the input; an insertion goes before it. */
    SymbolId token; /* The new one. */
} Edit;

typedef enum {
    CORRECTION_ACCEPTED, /* The nearest sentence that the parser accepts. */
    CORRECTION_REJECTED, /* The nearest that the rules derive; resolved conflicts exclude it. */
    CORRECTION_NONE
} CorrectionOutcome;

typedef struct {
    CorrectionOutcome outcome;
    IntVector tokens;
    VECTOR(Edit) edits;
} Correction;

Correction correct_sentence(Arena *arena, const Automaton *automaton, IntVector input);

/* The nearest sentence that the rules derive without `error`. False if none is within reach. */
bool nearest_derivable(Arena *arena, const Grammar *grammar, IntVector input, IntVector *nearest);

#endif
