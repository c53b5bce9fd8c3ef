/* A class such as \p{L} has hundreds of states within characters of UTF-8. They get no code: a loop
 * over the careful matcher's tables takes the character, and jumps back into direct code. */
#ifndef PICI_EMIT_SCANNER_WIDE_H
#define PICI_EMIT_SCANNER_WIDE_H

#include "base/text.h"
#include "scanner/dfa.h"

typedef struct {
    Dfa dfa; /* The other states, after some that stand for ways into the loop. */
    /* By state of `dfa`, or both NULL if the automaton has too few such states to bother. */
    const char *const *stand_ins;
    const bool *is_resumed;
    const char *loop;
} CodedDfa;

CodedDfa coded_part_of_dfa(Arena *arena, const Dfa *dfa, int most_states);

#endif
