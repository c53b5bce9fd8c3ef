#include "scanner/advice.h"

#include "scanner/action_advice.h"
#include "scanner/flex_habits.h"

static void warn_of_beaten_rules(const Scanner *scanner, const ScanRuleId *beaten_by,
                                 Diagnostics *diag)
{
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        const ScanRule *rule = &scanner->rules[id];
        if (beaten_by[id] == id)
            continue;
        diag_warning(diag, WARN_OTHER, rule->span, "this %s can never match",
                     rule->pattern != NULL ? "pattern" : "literal");
        if (beaten_by[id] == NO_SCAN_RULE)
            continue;
        const ScanRule *winner = &scanner->rules[beaten_by[id]];
        diag_note(diag, winner->span, "this %s matches the same text, and wins the tie",
                  winner->pattern != NULL ? "pattern" : "literal");
    }
}

void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag)
{
    warn_of_beaten_rules(scanner, beaten_by, diag);
    scanner_advise_on_actions(scratch, scanner, diag);
    hint_at_flex_habits(scratch, scanner->grammar, diag);
}
