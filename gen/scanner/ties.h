/* What follows once each tie has a winner. `winners` has a rule for each tie. */
#ifndef PICI_SCANNER_TIES_H
#define PICI_SCANNER_TIES_H

#include "scanner/subset.h"

/* The first rule of each tie. */
ScanRuleId *earliest_rules(Arena *arena, const Subsets *subsets);

/* Each rule that matches any text gets a rule that wins such a text: itself, if it ever wins or
 * is the earliest. */
void note_beaten_rules(const Subsets *subsets, const ScanRuleId *winners, ScanRuleId *beaten_by);

/* For each literal that always wins, the pattern that is next in line for all its texts. All other
 * rules get NO_SCAN_RULE. */
ScanRuleId *find_hosts(Arena *arena, const Subsets *subsets, const ScanRuleId *winners,
                       const bool *is_literal, int rule_count);

/* The minimal automaton whose states accept the winners. */
Dfa dfa_of_winners(Arena *arena, const Subsets *subsets, const ScanRuleId *winners);

#endif
