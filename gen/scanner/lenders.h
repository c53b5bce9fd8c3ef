/* A keyword of %fallback may turn out to be a name, and then needs a name's value. So it borrows
 * the action of the pattern that would have matched its text. */
#ifndef PICI_SCANNER_LENDERS_H
#define PICI_SCANNER_LENDERS_H

#include "scanner/rules.h"
#include "scanner/subset.h"

/* Sets each rule's `lender` and `lends`, and warns of a keyword that finds no action to borrow. */
void find_lenders(const Grammar *grammar, ScanRule *rules, int rule_count, const Subsets *subsets,
                  const ScanRuleId *winners, Diagnostics *diag);

#endif
