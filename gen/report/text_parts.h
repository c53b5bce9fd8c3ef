/* The sections of the text report. */
#ifndef PICI_REPORT_TEXT_PARTS_H
#define PICI_REPORT_TEXT_PARTS_H

#include "base/interner.h"
#include "report/item_sets.h"
#include "report/report.h"

/* Starts a section, set off from the one before. */
static inline void report_heading(Text *out, const char *title)
{
    text_printf(out, "%s%s\n", out->length > 0 ? "\n\n" : "", title);
}

void report_useless(Text *out, Arena *scratch, const Automaton *automaton);
void report_grammar(Text *out, Arena *scratch, const Grammar *grammar);
void report_sets(Text *out, Arena *scratch, const Grammar *grammar);
void report_conflict_counts(Text *out, Arena *scratch, const Automaton *automaton);
void report_states(Text *out, Arena *scratch, const Automaton *automaton, ReportKinds kinds,
                   const Limits *limits);
void report_table(Text *out, Arena *scratch, const Automaton *automaton);
void report_lalr(Text *out, Arena *scratch, const Grammar *grammar, const Limits *limits);

/* Lists states' items, for the report and the graph. */
typedef struct {
    const Automaton *automaton;
    ReportKinds kinds;
    const ItemLookaheads *lookaheads;
    Interner large_sets; /* Those that were written as a name: L1, L2... */
} ItemLister;

ItemLister item_lister(Arena *arena, const Automaton *automaton, ReportKinds kinds);
/* One line for each item, after `indent`. */
void list_items(Text *out, ItemLister *lister, StateId state, const char *indent);
void list_large_sets(Text *out, const ItemLister *lister, const char *indent);

#endif
