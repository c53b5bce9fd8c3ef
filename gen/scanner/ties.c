#include "scanner/ties.h"

ScanRuleId *earliest_rules(Arena *arena, const Subsets *subsets)
{
    ScanRuleId *winners = NEW_ARRAY(arena, ScanRuleId, subsets->ties.count);
    for (int i = 0; i < subsets->ties.count; i++)
        winners[i] = subsets->ties.items[i].rules[0];
    return winners;
}

void note_beaten_rules(const Subsets *subsets, const ScanRuleId *winners, ScanRuleId *beaten_by)
{
    for (int i = 0; i < subsets->ties.count; i++) {
        const Tie tie = subsets->ties.items[i];
        for (int j = 0; j < tie.count; j++) {
            if (beaten_by[tie.rules[j]] != tie.rules[j])
                beaten_by[tie.rules[j]] = j == 0 ? tie.rules[0] : winners[i];
        }
    }
}

ScanRuleId *find_hosts(Arena *arena, const Subsets *subsets, const ScanRuleId *winners,
                       const bool *is_literal, int rule_count)
{
    ScanRuleId *hosts = arena_ints(arena, rule_count, NO_SCAN_RULE);
    bool *is_met = NEW_ARRAY(arena, bool, rule_count);
    for (int i = 0; i < subsets->ties.count; i++) {
        const Tie tie = subsets->ties.items[i];
        for (int j = 0; j < tie.count; j++) {
            const ScanRuleId rule = tie.rules[j];
            const ScanRuleId next = j + 1 < tie.count ? tie.rules[j + 1] : NO_SCAN_RULE;
            if (!is_literal[rule])
                continue;
            const bool is_hosted = rule == winners[i] && next != NO_SCAN_RULE && !is_literal[next];
            const bool agrees = !is_met[rule] || hosts[rule] == next;
            hosts[rule] = is_hosted && agrees ? next : NO_SCAN_RULE;
            is_met[rule] = true;
        }
    }
    return hosts;
}

Dfa dfa_of_winners(Arena *arena, const Subsets *subsets, const ScanRuleId *winners)
{
    Dfa dfa = subsets->dfa;
    ScanRuleId *accept = NEW_ARRAY(arena, ScanRuleId, dfa.state_count);
    for (DfaStateId state = 0; state < dfa.state_count; state++)
        accept[state] =
            dfa.accept[state] == NO_SCAN_RULE ? NO_SCAN_RULE : winners[dfa.accept[state]];
    dfa.accept = accept;
    return dfa_minimise(arena, &dfa);
}
