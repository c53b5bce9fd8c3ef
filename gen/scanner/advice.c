#include "scanner/advice.h"

#include "scanner/action_advice.h"
#include "scanner/mentions.h"

#include "scanner/flex_habits.h"
#include <string.h>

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

static void refuse_undeclared_includes(Arena *arena, const Grammar *grammar, Diagnostics *diag)
{
    MentionList mentions = {0};
    for (int i = 0; i < grammar->lexicon.patterns.count; i++)
        mentions_add(arena, &mentions, grammar->lexicon.patterns.items[i].action);
    for (int i = 0; i < mentions.count && grammar->settings.include_depth == 0; i++) {
        const Mention *macro = &mentions.items[i];
        if (strncmp(macro->name, "YYINCLUDE_", strlen("YYINCLUDE_")) == 0)
            diag_error(diag, macro->span, "%s needs '%%define scanner.include-depth N'",
                       macro->name);
    }
}

void scanner_advise(Arena *scratch, const Scanner *scanner, const ScanRuleId *beaten_by,
                    Diagnostics *diag)
{
    warn_of_beaten_rules(scanner, beaten_by, diag);
    refuse_undeclared_includes(scratch, scanner->grammar, diag);
    scanner_advise_on_actions(scratch, scanner, diag);
    hint_at_flex_habits(scratch, scanner->grammar, diag);
}
