/* The text report, NAME.output, laid out like Bison's. */
#ifndef PICI_REPORT_REPORT_H
#define PICI_REPORT_REPORT_H

#include "base/text.h"
#include "lr/automaton.h"

typedef enum {
    REPORT_STATES = 1 << 0, /* -v */
    REPORT_ITEMSETS = 1 << 1,
    REPORT_LOOKAHEADS = 1 << 2,
    REPORT_SOLVED = 1 << 3,
    REPORT_COUNTEREXAMPLES = 1 << 4,
    REPORT_SETS = 1 << 5,
    REPORT_TABLE = 1 << 6,
    REPORT_LALR = 1 << 7
} ReportKind;

/* A union of ReportKind; 0 asks for no report. */
typedef unsigned ReportKinds;

/* Applies one word of --report=, or a prefix of just one; after "no-", takes it back. False if it
 * is neither. */
bool report_select(ReportKinds *kinds, const char *word);
/* The words that --report= takes, by number; NULL past the last. */
const char *report_word(int number);

void write_report(Text *out, const Automaton *automaton, ReportKinds kinds, const Limits *limits);

#endif
