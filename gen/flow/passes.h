/* The choice of optimisations for the direct back end. */
#ifndef PICI_FLOW_PASSES_H
#define PICI_FLOW_PASSES_H

#include <stdbool.h>

typedef enum { LAYOUT_BY_SIZE, LAYOUT_SINGLE, LAYOUT_SPLIT } Layout;

/* Zeroed, this is the default: every pass, and the layout that suits the grammar's size. */
typedef struct {
    bool plain;        /* -O0: no pass, and one function. */
    unsigned disabled; /* --disable-pass=NAME sets the bit of that pass. */
    Layout layout;     /* --layout=auto|single|split */
} FlowOptions;

/* The name of the pass with this bit number, or NULL past the last. */
const char *flow_pass_name(int pass);

#endif
