/* --bench: builds a grammar's parser with several generators, and races them on the same input. */
#ifndef PICI_BENCH_BENCH_H
#define PICI_BENCH_BENCH_H

#include "lr/automaton.h"

typedef struct {
    const char *program;    /* How to run pici itself: argv[0]. */
    const char *token_path; /* NULL for sentences that are made up from the grammar. */
    StringVector settings;  /* The NAME=VALUE of each --bench-with. */
} BenchOptions;

/* Prints the table on standard output. A failure, or parsers that disagree, is an error. */
void bench_run(Arena *arena, const Automaton *automaton, const BenchOptions *options,
               Diagnostics *diag);

#endif
