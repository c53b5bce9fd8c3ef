/* --classify: the weakest construction under which a grammar has no conflict. */
#ifndef PICI_REPORT_CLASSIFY_H
#define PICI_REPORT_CLASSIFY_H

#include "base/text.h"
#include "lr/automaton.h"

/* The class, and a table of the states and conflicts under each construction. */
void write_classification(Text *out, const Grammar *grammar, const Limits *limits);

#endif
