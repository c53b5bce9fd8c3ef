/* The built-in scanner as data: its patterns for the page to show, and its automaton to run. */
#ifndef PICI_REPORT_HTML_SCANNER_H
#define PICI_REPORT_HTML_SCANNER_H

#include "base/text.h"
#include "scanner/rules.h"

/* An object, or null for no scanner. */
void page_scanner(Text *out, const Scanner *scanner);

#endif
