#include "flow/options.h"

#include <string.h>

const char *flow_pass_name(int pass)
{
    static const char *const names[PASS_COUNT] = {
        [PASS_STATIC_GOTOS] = "static-gotos", [PASS_UNIT_CHAINS] = "unit-chains",
        [PASS_STATE_STORES] = "state-stores", [PASS_STATE_CLASSES] = "state-classes",
        [PASS_ROW_SHARING] = "row-sharing",   [PASS_KNOWN_LOOKAHEAD] = "known-lookahead",
        [PASS_STACK_CHECKS] = "stack-checks", [PASS_SHORT_SWITCHES] = "short-switches",
    };
    return pass < PASS_COUNT ? names[pass] : NULL;
}

bool flow_pass_is_retired(const char *name)
{
    return strcmp(name, "token-first") == 0;
}

bool flow_pass_is_on(const FlowOptions *options, Pass pass)
{
    return !options->plain && (options->disabled >> pass & 1U) == 0;
}
