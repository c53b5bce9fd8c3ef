#include "flow/cases.h"

#include <stdlib.h>

static int compare_cases(const void *left, const void *right)
{
    const Case *a = left;
    const Case *b = right;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->target > b->target) - (a->target < b->target);
}

void sort_cases(Case *cases, int count)
{
    if (count > 1)
        qsort(cases, (size_t)count, sizeof *cases, compare_cases);
}

static const int *sorted_targets(Arena *arena, const Case *cases, int count)
{
    int *targets = NEW_ARRAY(arena, int, count);
    for (int i = 0; i < count; i++)
        targets[i] = cases[i].target;
    sort_ints(targets, count);
    return targets;
}

int commonest_target(Arena *arena, const Case *cases, int count)
{
    const int *targets = sorted_targets(arena, cases, count);
    int best = targets[0];
    for (int i = 0, run = 0, longest = 0; i < count; i++) {
        run = i > 0 && targets[i] == targets[i - 1] ? run + 1 : 1;
        if (run > longest) {
            longest = run;
            best = targets[i];
        }
    }
    return best;
}

int count_targets(Arena *arena, const Case *cases, int count)
{
    const int *targets = sorted_targets(arena, cases, count);
    int distinct = 0;
    for (int i = 0; i < count; i++)
        distinct += i == 0 || targets[i] != targets[i - 1];
    return distinct;
}
