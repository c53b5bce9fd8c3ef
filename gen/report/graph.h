/* Graphviz drawings. */
#ifndef PICI_REPORT_GRAPH_H
#define PICI_REPORT_GRAPH_H

#include "report/report.h"

/* --graph. REPORT_ITEMSETS and REPORT_LOOKAHEADS add to the states' labels as in the report. */
void write_graph(Text *out, const Automaton *automaton, ReportKinds kinds);
/* --nfa: the nondeterministic automaton of items, whose subsets are the LR(0) states. */
void write_item_graph(Text *out, const Grammar *grammar);

#endif
