/* The two searches behind a counterexample. Each takes the steps that it uses from `*steps`. */
#ifndef PICI_COUNTEREXAMPLE_SEARCH_H
#define PICI_COUNTEREXAMPLE_SEARCH_H

#include "counterexample/tree.h"

/* How many symbols an example may grow by for each further one on which its sentences agree. */
enum { AGREEMENT_WORTH = 4 };

typedef enum { SEARCH_FOUND, SEARCH_EXHAUSTED, SEARCH_GAVE_UP } SearchEnd;

/* Two readings of one stack, each continued by the conflict's token. */
typedef struct {
    SearchEnd end;
    Reading readings[SIDE_COUNT];
    IntVector path; /* States from the conflict's backwards; empty if there are no readings. */
} ReadingPair;

/* Looks for a prefix after which the token can follow both items, or just one if the other is
 * NO_ITEM. An item that shifts the token needs nothing of the prefix. */
ReadingPair search_common_prefix(Arena *arena, const ItemGraph *graph, ConflictSite site,
                                 const ItemId items[SIDE_COUNT], int *steps);

/* Looks for two readings of the same symbols. Where it finds none, it may still return readings
 * that agree for a few symbols beyond the token. */
ReadingPair search_ambiguity(Arena *arena, const ItemGraph *graph, ConflictSite site, int *steps);

#endif
