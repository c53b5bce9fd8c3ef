/* The choice of optimisations. */
#ifndef PICI_FLOW_OPTIONS_H
#define PICI_FLOW_OPTIONS_H

#include <stdbool.h>

typedef enum {
    PASS_STATIC_GOTOS,
    PASS_UNIT_CHAINS,
    PASS_STATE_STORES,
    PASS_STATE_CLASSES,
    PASS_ROW_SHARING,
    PASS_KNOWN_LOOKAHEAD,
    PASS_STACK_CHECKS,
    PASS_SHORT_SWITCHES,
    PASS_COUNT
} Pass;

typedef enum { LAYOUT_BY_SIZE, LAYOUT_SINGLE, LAYOUT_SPLIT } Layout;

/* Zeroed, this is the default: every pass, and the layout that suits the grammar's size. */
typedef struct {
    bool plain;                 /* -O0: no pass, and one function. */
    unsigned disabled;          /* --disable-pass=NAME sets the bit of that pass. */
    Layout layout;              /* --layout=auto|single|split */
    const char *profile_output; /* --profile-generate: where the parser writes its counts. */
    const char *profile_text;   /* --profile-use: what it wrote. */
} FlowOptions;

/* The name of the pass with this bit number, or NULL past the last. */
const char *flow_pass_name(int pass);
/* Whether it names a pass that is gone, which can still be turned off. */
bool flow_pass_is_retired(const char *name);
bool flow_pass_is_on(const FlowOptions *options, Pass pass);

#endif
