/* What the pipeline makes of a grammar. */
#ifndef PICI_CLI_STAGES_H
#define PICI_CLI_STAGES_H

#include "emit/parser/emit.h"

/* A stage that failed, or was not needed, leaves NULL or zero. */
typedef struct {
    Source *source;
    const Grammar *grammar;
    const Scanner *scanner;
    const Automaton *automaton;
    Emitted emitted;
} Stages;

#endif
