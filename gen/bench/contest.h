/* The steps of a benchmark. Each fills in its part of the contestants, and reports its errors. */
#ifndef PICI_BENCH_CONTEST_H
#define PICI_BENCH_CONTEST_H

#include "bench/plan.h"
#include "bench/sentences.h"

typedef struct {
    Workshop workshop;
    const Grammar *grammar;
    const char *pici; /* As a shell word. */
    BenchPlan plan;
    int sentence_count;
    int token_count;
} Contest;

/* Says what is going on, on one line of a terminal. NULL for `step` clears the line. */
void contest_progress(const Contest *contest, const char *step, const char *subject);
/* Runs a command that has to succeed. */
bool contest_require(const Contest *contest, const char *command, CommandResult *result);

bool contest_write_input(Contest *contest, const Sentences *sentences);
/* Generates and compiles one parser. A peer that cannot take part is marked absent: no error. */
bool contest_build(const Contest *contest, Contestant *contestant);
bool contest_race(const Contest *contest);
void contest_report(const Contest *contest);

#endif
