/* Keywords are literals that a pattern matches too, as a name does "while". They can leave the
 * automaton: the pattern takes the text, and a perfect hash then tells whether it is one of them.
 * That is a single hard-to-predict branch where the automaton has one for each letter. */
#ifndef PICI_SCANNER_KEYWORDS_H
#define PICI_SCANNER_KEYWORDS_H

#include "scanner/scanner.h"

/* `hosts` has, for each literal, the pattern that would take all its texts without it, or
 * NO_SCAN_RULE. Sets `keywords` and `is_keyword` in the rules, and tells whether it found any. */
bool find_keywords(Arena *arena, const Grammar *grammar, ScanRule *rules, int rule_count,
                   const ScanRuleId *hosts);

#endif
