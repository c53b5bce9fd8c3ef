#include "conflicts/unused.h"

#include "base/text.h"

bool has_unreduced_rule(Arena *arena, const Automaton *automaton)
{
    const bool *is_reduced = find_reduced_rules(arena, automaton);
    for (RuleId rule = 0; rule < automaton->grammar->rule_count; rule++)
        if (!is_reduced[rule])
            return true;
    return false;
}

/* For each rule, the first reason that some state gives for not reducing by it, or NULL. */
static const char **find_lost_contests(Arena *arena, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    const char **reasons = NEW_ARRAY(arena, const char *, grammar->rule_count);
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count; i++) {
            const Conflict *conflict = &state->conflicts[i];
            if (reasons[conflict->rule] != NULL)
                continue;
            reasons[conflict->rule] =
                conflict->winner == NO_RULE
                    ? arena_printf(arena, "it loses to shifting %s",
                                   grammar->symbols[conflict->token].name)
                    : arena_printf(arena, "it loses to the rule on line %d",
                                   span_line(grammar->rules[conflict->winner].span));
        }
        for (int i = 0; i < state->resolution_count; i++) {
            const Resolution *resolution = &state->resolutions[i];
            if (reasons[resolution->rule] == NULL && resolution->outcome != ACTION_REDUCE)
                reasons[resolution->rule] = arena_printf(arena, "precedence rules it out before %s",
                                                         grammar->symbols[resolution->token].name);
        }
    }
    return reasons;
}

void warn_of_unreduced_rules(Arena *arena, const Automaton *automaton, const Automaton *other,
                             Diagnostics *diag)
{
    const Grammar *grammar = automaton->grammar;
    const bool *is_reduced = find_reduced_rules(arena, automaton);
    const bool *other_reduces = find_reduced_rules(arena, other);
    const char **reasons = find_lost_contests(arena, automaton);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        if (is_reduced[rule] || other_reduces[rule])
            continue;
        const Span span =
            rule == 0 ? grammar->symbols[grammar->start].span : grammar->rules[rule].span;
        const char *reason = rule == 0 ? "precedence rules out the end of the input"
                                       : "precedence rules out a shift on the way to it";
        diag_warning(diag, WARN_OTHER, span, "rule useless in parser due to conflicts: %s",
                     reasons[rule] != NULL ? reasons[rule] : reason);
    }
}

void warn_of_unused_precedence(Arena *arena, const Automaton *automaton, const Automaton *other,
                               Diagnostics *diag)
{
    const Grammar *grammar = automaton->grammar;
    BitWord *ranked = COPY_ARRAY(arena, BitWord, automaton->used_precedence, grammar->token_words);
    BitWord *grouped =
        COPY_ARRAY(arena, BitWord, automaton->used_associativity, grammar->token_words);
    bitset_union(ranked, other->used_precedence, grammar->token_words);
    bitset_union(grouped, other->used_associativity, grammar->token_words);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const Symbol *symbol = &grammar->symbols[token];
        if (symbol->precedence == 0 || bitset_has(grouped, token))
            continue;
        const bool has_associativity = symbol->associativity != ASSOC_PRECEDENCE;
        if (!bitset_has(ranked, token))
            diag_warning(diag, WARN_PRECEDENCE, symbol->precedence_span,
                         "useless precedence%s for %s",
                         has_associativity ? " and associativity" : "", symbol->name);
        else if (has_associativity)
            diag_warning(diag, WARN_PRECEDENCE, symbol->precedence_span,
                         "useless associativity for %s, use %%precedence", symbol->name);
    }
}
