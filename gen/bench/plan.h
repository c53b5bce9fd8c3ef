/* What a benchmark is to do: its settings, and the parsers that take part. */
#ifndef PICI_BENCH_PLAN_H
#define PICI_BENCH_PLAN_H

#include "bench/dialect.h"
#include "bench/workshop.h"

typedef struct {
    const char *name;
    Dialect dialect;
    const char *generator; /* The peer's program, or NULL for pici. */
    const char *options;
    const char *prefix; /* Of its files and its external names. */

    /* What the benchmark finds. */
    const char *absence; /* Why it did not run, or NULL. */
    Cost generation;
    Cost compilation;
    double code_bytes;
    double nanoseconds; /* For each token. */
    unsigned long checksum;
    long rejected;
} Contestant;

typedef struct {
    const char *cc;
    const char *cflags;
    const char *keep;
    const char *record;
    BenchVariant variant;
    int passes;
    bool reuse;
    VECTOR(Contestant) contestants;
} BenchPlan;

/* Reads the NAME=VALUE settings. A C++ grammar races as a class unless they say otherwise. False
 * after an error. */
bool bench_plan(Arena *arena, const StringVector *settings, bool is_for_cxx, BenchPlan *plan,
                Diagnostics *diag);

#endif
