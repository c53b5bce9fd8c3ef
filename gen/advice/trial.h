/* Trying a change: the changed text is read, its automaton is built, and its conflicts are compared
 * with the old ones. All trials share one budget of work, so their results are the same on every
 * machine. */
#ifndef PICI_ADVICE_TRIAL_H
#define PICI_ADVICE_TRIAL_H

#include "advice/change.h"
#include "base/interner.h"
#include "lr/automaton.h"

/* Rules and symbols have the numbers of the old grammar. */
typedef struct {
    /* There are fewer conflicts, none is new, and every rule that was reduced still is. */
    bool is_improvement;
    bool precedence_decides_more;
    Interner conflicts;
    IntVector newly_conflicting; /* The rules in new conflicts. */
} TrialResult;

typedef struct Trials Trials;

/* A unit of work is about one transition of an automaton that is built. */
Trials *trials_new(Arena *arena, const Automaton *automaton, const Limits *limits, int budget);
/* Takes other work from the budget. False if there is not so much. */
bool trials_afford(Trials *trials, int work);
/* How often the budget has been too small. */
int trials_refused(const Trials *trials);

/* A change that cannot be made or paid for is no improvement. A second try costs nothing. */
const TrialResult *try_change(Trials *trials, const Change *change);
const TrialResult *try_lr_type(Trials *trials, LrType type);

/* Whether the change is an improvement, and no state has this conflict any more. */
bool trial_removes(const Trials *trials, const TrialResult *result, const Conflict *conflict);

#endif
