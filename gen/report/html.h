/* The browsable report: one page that needs no other file. */
#ifndef PICI_REPORT_HTML_H
#define PICI_REPORT_HTML_H

#include "base/text.h"
#include "lr/automaton.h"

/* `state_code` is each state's C, or NULL; so may its elements be. */
void write_html(Text *out, const Automaton *automaton, const char *const *state_code,
                const Limits *limits);

#endif
