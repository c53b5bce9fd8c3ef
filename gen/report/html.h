/* The browsable report: one page that needs no other file. */
#ifndef PICI_REPORT_HTML_H
#define PICI_REPORT_HTML_H

#include "base/text.h"
#include "flow/listing.h"
#include "scanner/rules.h"

/* `scanner` may be NULL, and `listing` empty. */
void write_html(Text *out, const Automaton *automaton, const Scanner *scanner,
                const Listing *listing, const Limits *limits);

#endif
