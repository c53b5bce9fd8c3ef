/* What to do about a conflict. A change is advised only if a trial shows that the conflict goes. */
#ifndef PICI_ADVICE_ADVICE_H
#define PICI_ADVICE_ADVICE_H

#include "advice/lines.h"
#include "counterexample/counterexample.h"

typedef struct {
    const char *sentence; /* NULL if there is nothing to say. */
    AdviceLines lines;
    bool is_repeated; /* It is a table of operators that an earlier conflict has got too. */
} Advice;

typedef struct Adviser Adviser;

Adviser *adviser_new(Arena *arena, const ItemGraph *graph, const Limits *limits, bool thorough);
Advice advise_on_conflict(Arena *arena, Adviser *adviser, ConflictSite site,
                          const Counterexample *example);

#endif
