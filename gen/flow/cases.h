/* The cases of a switch, or any other pairs of a key and a target. */
#ifndef PICI_FLOW_CASES_H
#define PICI_FLOW_CASES_H

#include "base/vector.h"

typedef struct {
    int key;
    int target;
} Case;

typedef VECTOR(Case) CaseList;

/* By key, and then by target. */
void sort_cases(Case *cases, int count);
/* `count` is positive. The least target wins a tie. */
int commonest_target(Arena *arena, const Case *cases, int count);

int count_targets(Arena *arena, const Case *cases, int count);

#endif
