/* The rules are Bison's. %expect N makes any other number of shift/reduce conflicts an error, and
 * any reduce/reduce conflict too. Bison ignores %expect-rr in a deterministic parser; pici honours
 * it, but a wrong count is an error only where Bison would have failed as well. */
#include "conflicts/check.h"

#include "conflicts/notes.h"
#include "conflicts/unused.h"

enum { CONFLICT_KINDS = 2, NOT_EXPECTED = -1 };

static const Warning conflict_categories[CONFLICT_KINDS] = {WARN_CONFLICTS_SR, WARN_CONFLICTS_RR};

/* The conflicts of a grammar or of one rule. */
typedef struct {
    int of_kind[CONFLICT_KINDS];
} ConflictTally;

typedef struct {
    ConflictTally total;
    ConflictTally *by_rule;
} ConflictCounts;

typedef enum { VERDICT_PASS, VERDICT_WARNING, VERDICT_ERROR } Verdict;

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    const Limits *limits;
    Diagnostics *diag;
    ConflictCounts counts;
    const Automaton *lalr; /* NULL until it is needed. */
    ConflictCounts lalr_counts;
    bool counts_only;
    bool has_unexplained;
} ConflictCheck;

/* Each rule that wants a token conflicts once with its shift, and once with each other such rule.
 */
static void count_state_conflicts(const State *state, int *rivals, bool *is_shifted,
                                  ConflictTally *by_rule)
{
    for (int i = 0; i < state->conflict_count; i++) {
        const Conflict *conflict = &state->conflicts[i];
        if (conflict->kind == CONFLICT_SHIFT_REDUCE) {
            is_shifted[conflict->token] = true;
            by_rule[conflict->rule].of_kind[CONFLICT_SHIFT_REDUCE]++;
        } else {
            rivals[conflict->token]++;
            by_rule[conflict->winner].of_kind[CONFLICT_REDUCE_REDUCE]++;
        }
    }
    for (int i = 0; i < state->conflict_count; i++) {
        const Conflict *conflict = &state->conflicts[i];
        if (conflict->kind != CONFLICT_REDUCE_REDUCE)
            continue;
        by_rule[conflict->rule].of_kind[CONFLICT_SHIFT_REDUCE] += is_shifted[conflict->token];
        by_rule[conflict->rule].of_kind[CONFLICT_REDUCE_REDUCE] += rivals[conflict->token];
    }
    for (int i = 0; i < state->conflict_count; i++) {
        rivals[state->conflicts[i].token] = 0;
        is_shifted[state->conflicts[i].token] = false;
    }
}

static ConflictCounts count_conflicts(Arena *arena, const Automaton *automaton)
{
    const Grammar *grammar = automaton->grammar;
    const ConflictCounts counts = {{{automaton->sr_conflicts, automaton->rr_conflicts}},
                                   NEW_ARRAY(arena, ConflictTally, grammar->rule_count)};
    int *rivals = NEW_ARRAY(arena, int, grammar->token_count);
    bool *is_shifted = NEW_ARRAY(arena, bool, grammar->token_count);
    for (StateId id = 0; id < automaton->state_count; id++)
        count_state_conflicts(&automaton->states[id], rivals, is_shifted, counts.by_rule);
    return counts;
}

/* The automaton that Bison would have judged the grammar by. */
static const Automaton *bisons_automaton(ConflictCheck *check)
{
    const Grammar *grammar = check->automaton->grammar;
    if (check->lalr != NULL)
        return check->lalr;
    if (check->automaton->has_split_states && grammar->settings.lr_type_is_default)
        check->lalr = lr_build(check->arena, grammar, LR_LALR, grammar->settings.default_reduction,
                               check->limits, NULL);
    if (check->lalr == NULL)
        check->lalr = check->automaton;
    check->lalr_counts = count_conflicts(check->arena, check->lalr);
    return check->lalr;
}

/* These two take NO_RULE for the whole grammar. */
static ConflictTally expected_conflicts(const Grammar *grammar, RuleId rule)
{
    if (rule == NO_RULE)
        return (ConflictTally){{grammar->expected_sr, grammar->expected_rr}};
    return (ConflictTally){{grammar->rules[rule].expected_sr, grammar->rules[rule].expected_rr}};
}

static int found_conflicts(const ConflictCounts *counts, RuleId rule, ConflictKind kind)
{
    return (rule == NO_RULE ? counts->total : counts->by_rule[rule]).of_kind[kind];
}

static Verdict judge_count(ConflictTally expected, int found, ConflictKind kind)
{
    const int wanted = expected.of_kind[kind];
    if (found == (wanted == NOT_EXPECTED ? 0 : wanted))
        return VERDICT_PASS;
    const bool is_strict = expected.of_kind[CONFLICT_SHIFT_REDUCE] != NOT_EXPECTED;
    return is_strict && (kind == CONFLICT_SHIFT_REDUCE || found > 0) ? VERDICT_ERROR
                                                                     : VERDICT_WARNING;
}

static Verdict judge_conflicts(ConflictCheck *check, RuleId rule, ConflictKind kind)
{
    const ConflictTally expected = expected_conflicts(check->automaton->grammar, rule);
    const Verdict own = judge_count(expected, found_conflicts(&check->counts, rule, kind), kind);
    if (own == VERDICT_PASS)
        return own;
    bisons_automaton(check);
    const Verdict lalr =
        judge_count(expected, found_conflicts(&check->lalr_counts, rule, kind), kind);
    return lalr < own ? lalr : own;
}

static bool rule_expects(ConflictCheck *check, RuleId rule, ConflictKind kind)
{
    return rule != NO_RULE &&
           expected_conflicts(check->automaton->grammar, rule).of_kind[kind] != NOT_EXPECTED &&
           judge_conflicts(check, rule, kind) == VERDICT_PASS;
}

/* Leaves out the conflicts that a rule rightly expects. */
static void explain_unexpected(ConflictCheck *check, ConflictKind kind)
{
    const Automaton *automaton = check->automaton;
    ConflictSites sites = {0};
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count; i++) {
            const Conflict conflict = state->conflicts[i];
            if (conflict.kind == kind && !rule_expects(check, conflict.rule, kind))
                PUSH(check->arena, &sites, (ConflictSite){id, conflict});
        }
    }
    note_conflicts(check->arena, automaton, &sites, check->limits, check->diag);
}

static void report_count(ConflictCheck *check, RuleId rule, ConflictKind kind, Verdict verdict)
{
    const Grammar *grammar = check->automaton->grammar;
    const int found = found_conflicts(&check->counts, rule, kind);
    const int expected = expected_conflicts(grammar, rule).of_kind[kind];
    if (expected == NOT_EXPECTED && verdict == VERDICT_WARNING) {
        diag_warning(check->diag, conflict_categories[kind], (Span){0}, "%d %s conflict%s", found,
                     conflict_kind_name(kind), found == 1 ? "" : "s");
        return;
    }
    const Span span = rule == NO_RULE ? grammar->expect_span : grammar->rules[rule].span;
    const char *message = arena_printf(
        check->arena, "%s conflicts%s: %d found, %d expected", conflict_kind_name(kind),
        rule == NO_RULE ? "" : arena_printf(check->arena, " for rule %d", rule), found,
        expected == NOT_EXPECTED ? 0 : expected);
    if (verdict == VERDICT_ERROR)
        diag_error(check->diag, span, "%s", message);
    else
        diag_warning(check->diag, found == 0 || rule != NO_RULE ? WARN_OTHER : WARN_CONFLICTS_RR,
                     span, "%s", message);
}

static void check_rule_counts(ConflictCheck *check, RuleId rule)
{
    const ConflictTally expected = expected_conflicts(check->automaton->grammar, rule);
    for (int kind = 0; kind < CONFLICT_KINDS; kind++) {
        if (expected.of_kind[kind] == NOT_EXPECTED &&
            expected.of_kind[CONFLICT_SHIFT_REDUCE] == NOT_EXPECTED)
            continue;
        const Verdict verdict = judge_conflicts(check, rule, (ConflictKind)kind);
        if (verdict != VERDICT_PASS)
            report_count(check, rule, (ConflictKind)kind, verdict);
    }
}

static void check_total_count(ConflictCheck *check, ConflictKind kind)
{
    const Verdict verdict = judge_conflicts(check, NO_RULE, kind);
    if (verdict == VERDICT_PASS)
        return;
    report_count(check, NO_RULE, kind, verdict);
    const int lalr_count = found_conflicts(&check->lalr_counts, NO_RULE, kind);
    if (lalr_count != found_conflicts(&check->counts, NO_RULE, kind))
        diag_note(check->diag, (Span){0},
                  "LALR, which merges more states, has %d; %%expect%s takes either count",
                  lalr_count, kind == CONFLICT_SHIFT_REDUCE ? "" : "-rr");
    const bool is_shown =
        verdict == VERDICT_ERROR || diag_enabled(check->diag, conflict_categories[kind]);
    if (!is_shown || diag_enabled(check->diag, WARN_COUNTEREXAMPLES))
        return;
    if (check->counts_only)
        check->has_unexplained |= found_conflicts(&check->counts, NO_RULE, kind) > 0;
    else
        explain_unexpected(check, kind);
}

void check_conflicts(Arena *arena, const Automaton *automaton, const Limits *limits,
                     bool counts_only, Diagnostics *diag)
{
    Arena *scratch = arena_child(arena);
    ConflictCheck check = {.arena = scratch,
                           .automaton = automaton,
                           .limits = limits,
                           .diag = diag,
                           .counts_only = counts_only,
                           .counts = count_conflicts(scratch, automaton)};
    for (RuleId rule = 1; rule < automaton->grammar->rule_count; rule++)
        check_rule_counts(&check, rule);
    check_total_count(&check, CONFLICT_SHIFT_REDUCE);
    check_total_count(&check, CONFLICT_REDUCE_REDUCE);
    if (check.has_unexplained)
        diag_remark(diag, (Span){0}, "-Wcounterexamples explains each conflict with an example");
    if (diag_enabled(diag, WARN_COUNTEREXAMPLES))
        warn_of_every_conflict(scratch, automaton, limits, diag);
    if (diag_enabled(diag, WARN_OTHER) && has_unreduced_rule(scratch, automaton))
        warn_of_unreduced_rules(scratch, automaton, bisons_automaton(&check), diag);
    if (diag_enabled(diag, WARN_PRECEDENCE))
        warn_of_unused_precedence(scratch, automaton, bisons_automaton(&check), diag);
    arena_free(scratch);
}
