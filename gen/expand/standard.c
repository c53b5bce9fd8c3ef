/* Lists recurse on the left, so the stack does not grow with their length. */
#include "expand/standard.h"

#include "base/compiler.h"

#include <string.h>

static const StandardRule standard_rules[] = {
    {"option", {"", "0"}, 1, '0', .suffix = '?'},
    {"ioption", {"", "0"}, 1, '0', .is_inline = true},
    {"list", {"", "S0"}, 1, '0', .suffix = '*', .is_list = true},
    {"nonempty_list", {"0", "S0"}, 1, '0', .suffix = '+', .is_list = true},
    {"separated_list", {"", "N"}, 2, .value = 'N'},
    {"separated_nonempty_list", {"1", "S01"}, 2, '1', .is_list = true},
    {"preceded", {"01"}, 2, .value = '1'},
    {"terminated", {"01"}, 2, .value = '0'},
    {"delimited", {"012"}, 3, .value = '1'},
};

const StandardRule *standard_rule_named(const char *name)
{
    for (int i = 0; i < COUNT_OF(standard_rules); i++)
        if (strcmp(standard_rules[i].name, name) == 0)
            return &standard_rules[i];
    return NULL;
}

const StandardRule *standard_rule_of_suffix(char suffix)
{
    for (int i = 0; i < COUNT_OF(standard_rules); i++)
        if (standard_rules[i].suffix == suffix)
            return &standard_rules[i];
    return NULL;
}

void offer_standard_rules(Speller *speller)
{
    for (int i = 0; i < COUNT_OF(standard_rules); i++)
        speller_offer(speller, standard_rules[i].name);
}
