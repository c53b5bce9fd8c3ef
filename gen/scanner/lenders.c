#include "scanner/lenders.h"

static bool may_borrow(const Grammar *grammar, const ScanRule *rule)
{
    return rule->token != NO_SYMBOL && falls_back(grammar, rule->token) &&
           scan_action(rule) == NULL && rule->cut.kind == CUT_NOTHING;
}

static bool has_pattern_action(const Grammar *grammar, SymbolId token)
{
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        const Pattern *pattern = &grammar->lexicon.patterns.items[i];
        if (pattern->token == token && pattern->action != NULL)
            return true;
    }
    return false;
}

void find_lenders(const Grammar *grammar, ScanRule *rules, int rule_count, const Subsets *subsets,
                  const ScanRuleId *winners, Diagnostics *diag)
{
    for (int i = 0; i < subsets->ties.count; i++) {
        const Tie tie = subsets->ties.items[i];
        ScanRule *keyword = &rules[winners[i]];
        for (int j = 0; j < tie.count && may_borrow(grammar, keyword) && keyword->lender == NULL;
             j++) {
            ScanRule *name = &rules[tie.rules[j]];
            if (name->token == grammar->symbols[keyword->token].fallback &&
                scan_action(name) != NULL && name->cut.kind == CUT_NOTHING) {
                keyword->lender = name;
                name->lends = true;
            }
        }
    }
    for (const ScanRule *rule = rules; rule < rules + rule_count; rule++) {
        if (!may_borrow(grammar, rule) || rule->lender != NULL)
            continue;
        const Symbol *keyword = &grammar->symbols[rule->token];
        if (has_pattern_action(grammar, keyword->fallback))
            diag_warning(diag, WARN_OTHER, rule->span,
                         "no action of %s matches %s, so it has no value where it falls back",
                         grammar->symbols[keyword->fallback].spelling, keyword->name);
    }
}
