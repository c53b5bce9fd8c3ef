/* A %skip may take a line end on purpose, as after a backslash or within a comment. What it must
 * not take is one after mere blanks, or one after whatever the line holds. */
#include "scanner/line_ends.h"

NfaPiece line_end_piece(Nfa *nfa)
{
    const NfaPiece carriage_return = nfa_byte(nfa, '\r', false);
    const NfaPiece optional_feed = nfa_repeat(nfa, nfa_byte(nfa, '\n', false), 0, 1);
    const NfaPiece from_return = nfa_sequence(nfa, carriage_return, optional_feed);
    return nfa_choice(nfa, from_return, nfa_byte(nfa, '\n', false));
}

/* The %skip that wins after these bytes with all of them, or NO_SCAN_RULE. */
static ScanRuleId skip_after(const Scanner *scanner, DfaStateId state, const char *text)
{
    while (*text != '\0')
        state = dfa_next(&scanner->dfa, state, *text++);
    const ScanRuleId rule = scanner->dfa.accept[state];
    const bool skips = rule != NO_SCAN_RULE && scanner->rules[rule].token == NO_SYMBOL &&
                       scanner->rules[rule].cut.kind == CUT_NOTHING;
    return skips ? rule : NO_SCAN_RULE;
}

static IntVector states_from(Arena *arena, const Dfa *dfa, DfaStateId start)
{
    bool *is_seen = NEW_ARRAY(arena, bool, dfa->state_count);
    IntVector states = {0};
    PUSH(arena, &states, start);
    for (int i = 0; i < states.count; i++) {
        for (int byte_class = 0; byte_class < dfa->class_count; byte_class++) {
            const DfaStateId next = dfa_next_of_class(dfa, states.items[i], byte_class);
            if (!is_seen[next])
                PUSH(arena, &states, next);
            is_seen[next] = true;
        }
    }
    return states;
}

void check_skipped_line_ends(Arena *scratch, const Scanner *scanner, Diagnostics *diag)
{
    static const char *const blank_ends[] = {" \n", "\t\n", "\n\n", "\n ", "\n\t"};
    const Dfa *dfa = &scanner->dfa;
    bool *is_reported = NEW_ARRAY(scratch, bool, scanner->rule_count);
    for (int i = 0; i < COUNT_OF(blank_ends); i++) {
        const ScanRuleId rule = skip_after(scanner, dfa->starts[0], blank_ends[i]);
        if (rule == NO_SCAN_RULE || is_reported[rule])
            continue;
        is_reported[rule] = true;
        diag_error(diag, scanner->rules[rule].span,
                   "this pattern skips line ends, which %%indentation needs to see");
        diag_note(diag, (Span){0}, "skip only the blanks within a line, as /[ \\t]+/ does");
    }
    const IntVector states = states_from(scratch, dfa, dfa->starts[scanner->has_anchors]);
    for (int i = 0; i < states.count; i++) {
        const DfaStateId state = states.items[i];
        const ScanRuleId rule = skip_after(scanner, state, "\n");
        if (rule == NO_SCAN_RULE || is_reported[rule] || dfa_next(dfa, state, 'x') != state)
            continue;
        is_reported[rule] = true;
        diag_warning(diag, WARN_OTHER, scanner->rules[rule].span,
                     "this pattern skips the end of its line too, and so joins it to the next");
        diag_note(diag, (Span){0}, "under %%indentation, let a comment stop before the \\n");
    }
}
