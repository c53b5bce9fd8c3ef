/* The rules with parameters that every grammar has. */
#ifndef PICI_EXPAND_STANDARD_H
#define PICI_EXPAND_STANDARD_H

#include "base/spelling.h"

#include <stdbool.h>

enum { STANDARD_SELF = 'S', STANDARD_NONEMPTY = 'N' };

typedef struct {
    const char *name;
    /* A digit is a parameter, S the rule itself, and N its separated_nonempty_list. The second may
     * be NULL. */
    const char *alternatives[2];
    int parameter_count;
    char value; /* The part that gives the value, or a list's item. */
    char suffix;
    bool is_list;
    bool is_inline;
} StandardRule;

/* These give NULL if there is none. */
const StandardRule *standard_rule_named(const char *name);
const StandardRule *standard_rule_of_suffix(char suffix);
void offer_standard_rules(Speller *speller);

#endif
