/* Turning a derivation into a whole input, of tokens only, and trying the parser on it. */
#ifndef PICI_COUNTEREXAMPLE_INPUT_H
#define PICI_COUNTEREXAMPLE_INPUT_H

#include "counterexample/tree.h"

/* By symbol: the fewest tokens that it derives, and the rule that does it. */
typedef struct {
    const int *lengths;
    const RuleId *rules;
} ShortYields;

ShortYields find_short_yields(Arena *arena, const Grammar *grammar);

typedef struct {
    IntVector tokens; /* Without the last $end. */
    int dot;
    bool meets_conflict; /* If not, because it is too long or parsed otherwise, ignore the rest. */
    bool is_accepted;
} ExampleInput;

/* `whole` derives from $accept. */
ExampleInput example_input(Arena *arena, const ItemGraph *graph, const ShortYields *yields,
                           ConflictSite site, const Derivation *whole);

#endif
