/* A rule with one alternative chosen for each symbol that is inlined in it, and the action that
 * does the work of them all. */
#ifndef PICI_EXPAND_VARIANT_H
#define PICI_EXPAND_VARIANT_H

#include "grammar/draft.h"

typedef struct Variant Variant;

struct Variant {
    const DraftRule *rule;
    const Variant **inlined; /* For each symbol of the rule, or NULL. */
    /* For each symbol and for the end: how many symbols of the whole rule lie before it. */
    int *starts;
    int number; /* 0 for the outermost. */
};

/* NULL if there is nothing to do. */
Code *variant_action(Draft *draft, const Variant *outermost);
Code *variant_midrule_action(Draft *draft, const Variant *holder, const Code *action);

#endif
