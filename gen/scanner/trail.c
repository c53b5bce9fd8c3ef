#include "scanner/trail.h"

#include "scanner/subset.h"

static void add_cut_part(CutParts *parts, NfaPiece piece, NfaNodeId end, Span pattern)
{
    const NfaPiece copy = nfa_copy(parts->nfa, piece, end);
    IntVector entries = {0};
    PUSH(parts->nfa->arena, &entries, copy.entry);
    PUSH(parts->nfa->arena, &parts->entries, entries);
    PUSH(parts->nfa->arena, &parts->patterns, pattern);
    nfa_accept(parts->nfa, copy, parts->entries.count - 1);
}

Cut plan_cut(CutParts *parts, const Regex *regex, bool counts_trail)
{
    if (!regex->has_trail)
        return (Cut){CUT_NOTHING, 0};
    if (regex->head.length != VARIED_LENGTH)
        return (Cut){CUT_AFTER_HEAD, regex->head.length};
    if (regex->trail.length != VARIED_LENGTH && counts_trail)
        return (Cut){CUT_BEFORE_TRAIL, regex->trail.length};
    const Cut cut = {CUT_BY_MATCHING, parts->entries.count};
    const NfaNodeId trail_end = parts->nfa->nodes.count;
    add_cut_part(parts, regex->head, regex->trail.first, regex->text);
    if (parts->has_trails)
        add_cut_part(parts, regex->trail, trail_end, regex->text);
    return cut;
}

bool cut_parts_dfa(Arena *arena, const CutParts *parts, const Limits *limits, Diagnostics *diag,
                   Dfa *dfa)
{
    const SubsetProblem problem = {parts->nfa, parts->entries.items, parts->entries.count,
                                   most_dfa_states(limits)};
    Subsets subsets;
    *dfa = (Dfa){0};
    if (parts->entries.count == 0)
        return true;
    if (!subset_construct(parts->nfa->arena, &problem, &subsets)) {
        limit_exceeded(diag, limits, LIMIT_SCANNER_STATES, parts->patterns.items[subsets.busiest]);
        return false;
    }
    *dfa = dfa_minimise(arena, &subsets.dfa);
    return true;
}

NfaNodeId regex_head_end(const Nfa *nfa, const Regex *regex)
{
    return regex->has_trail ? regex->trail.first : nfa->nodes.count;
}

NfaPiece join_regex(Nfa *nfa, const Regex *regex)
{
    return regex->has_trail ? nfa_sequence(nfa, regex->head, regex->trail) : regex->head;
}
