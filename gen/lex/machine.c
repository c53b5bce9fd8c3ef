/* A pattern and its trailing context are matched as one. Where neither has a fixed length, a
 * second automaton then finds the longest head within the match, which is what flex takes. */
#include "lex/machine.h"

#include "scanner/heat.h"
#include "scanner/ties.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Arena *scratch;
    const LexSpec *spec;
    Diagnostics *diag;
    Nfa nfa;
    LexMachine machine;
    LexMatch *matches;
    NfaNodeId *entries; /* For each rule. */
    CutParts heads;
    VECTOR(IntVector) overlaps; /* The entries of a head, and of its whole pattern. */
} LexBuilder;

static bool nodes_hold_newline(const Nfa *nfa, NfaNodeId first, NfaNodeId end)
{
    for (NfaNodeId node = first; node < end; node++) {
        if (nfa->nodes.items[node].set == NO_BYTE_SET)
            continue;
        const ByteSet set = nfa_set(nfa, nfa->nodes.items[node].set);
        if (bitset_has(set.bits, '\n'))
            return true;
    }
    return false;
}

static bool shares_earlier_action(const LexSpec *spec, ScanRuleId id)
{
    const LexActionId action = spec->rules.items[id].action;
    return action > 0 && spec->actions.items[action - 1].code == NULL;
}

/* flex counts a trail as fixed only in its plainest form, and the two ways can differ. */
static void add_lex_pattern(LexBuilder *builder, ScanRuleId id, const Regex *regex)
{
    Nfa *nfa = &builder->nfa;
    const NfaNodeId head_end = regex_head_end(nfa, regex);
    const bool counts_trail =
        regex->has_trail && !regex->trail_has_operator && !shares_earlier_action(builder->spec, id);
    builder->matches[id] =
        (LexMatch){.at_line_start = regex->at_line_start,
                   .counts_lines = regex->names_newline &&
                                   nodes_hold_newline(nfa, regex->head.first, head_end)};
    builder->machine.has_anchors |= regex->at_line_start;
    builder->entries[id] = regex->head.entry;
    builder->matches[id].cut = plan_cut(&builder->heads, regex, counts_trail);
    if (builder->matches[id].cut.kind == CUT_BY_MATCHING && !regex->trail.nullable) {
        const IntVector *head = &builder->heads.entries.items[builder->matches[id].cut.number];
        const NfaNodeId both[] = {head->items[0], regex->head.entry};
        PUSH(builder->scratch, &builder->overlaps,
             (IntVector){COPY_ARRAY(builder->scratch, NfaNodeId, both, 2), 2, 2});
    }
    nfa_accept(nfa, join_regex(nfa, regex), id);
}

/* Returns the rule at which the NFA became full, if it did. */
static ScanRuleId add_lex_patterns(LexBuilder *builder)
{
    const LexSpec *spec = builder->spec;
    const bool is_old = lex_has(&spec->settings, LEX_LEX_COMPAT);
    const RegexDialect dialect = {true, is_old || lex_has(&spec->settings, LEX_POSIX), is_old};
    RegexReader *reader = regex_reader(&builder->nfa, spec->definitions.items,
                                       spec->definitions.count, dialect, builder->diag);
    for (ScanRuleId id = 0; id < spec->rules.count; id++) {
        const Pattern pattern = {.regex = spec->rules.items[id].pattern,
                                 .caseless = lex_has(&spec->settings, LEX_CASELESS)};
        Regex regex;
        if (regex_read(reader, &pattern, &regex))
            add_lex_pattern(builder, id, &regex);
        if (nfa_is_full(&builder->nfa))
            return id;
    }
    ByteSet any = {{0}};
    byte_set_invert(&any);
    add_lex_pattern(builder, spec->rules.count, &(Regex){.head = nfa_bytes(&builder->nfa, &any)});
    return NO_SCAN_RULE;
}

static SubsetProblem lex_problem(const LexBuilder *builder, const Limits *limits)
{
    const LexSpec *spec = builder->spec;
    const int per_condition = builder->machine.has_anchors ? 2 : 1;
    const int mode_count = spec->conditions.count * per_condition;
    IntVector *entries = NEW_ARRAY(builder->scratch, IntVector, mode_count);
    for (int mode = 0; mode < mode_count; mode++) {
        for (ScanRuleId id = 0; id < spec->rules.count; id++) {
            const LexMatch *match = &builder->matches[id];
            if (bitset_has(spec->rules.items[id].conditions, mode / per_condition) &&
                !match->is_keyword && (!match->at_line_start || mode % 2 == 1))
                PUSH(builder->scratch, &entries[mode], builder->entries[id]);
        }
        PUSH(builder->scratch, &entries[mode], builder->entries[spec->rules.count]);
    }
    return (SubsetProblem){&builder->nfa, entries, mode_count, most_dfa_states(limits)};
}

static Span lex_rule_place(const LexSpec *spec, ScanRuleId id)
{
    return id < spec->rules.count ? spec->rules.items[id].pattern : (Span){0};
}

static bool construct_lex_subsets(const LexBuilder *builder, SubsetProblem problem,
                                  const Limits *limits, Subsets *subsets)
{
    if (subset_construct(builder->scratch, &problem, subsets))
        return true;
    limit_exceeded(builder->diag, limits, LIMIT_SCANNER_STATES,
                   lex_rule_place(builder->spec, subsets->busiest));
    return false;
}

static void warn_of_idle_rules(const LexBuilder *builder, const Subsets *subsets,
                               const ScanRuleId *winners)
{
    const LexSpec *spec = builder->spec;
    ScanRuleId *beaten_by = arena_ints(builder->scratch, spec->rules.count + 1, NO_SCAN_RULE);
    note_beaten_rules(subsets, winners, beaten_by);
    for (ScanRuleId id = 0; id < spec->rules.count; id++) {
        if (beaten_by[id] == id)
            continue;
        diag_warning(builder->diag, WARN_OTHER, lex_rule_place(spec, id),
                     "this rule can never match");
        if (beaten_by[id] != NO_SCAN_RULE)
            diag_note(builder->diag, lex_rule_place(spec, beaten_by[id]),
                      "this rule matches the same text, and wins the tie");
    }
    if (lex_has(&spec->settings, LEX_NO_DEFAULT) &&
        beaten_by[spec->rules.count] == spec->rules.count)
        diag_warning(builder->diag, WARN_OTHER, (Span){0},
                     "some input matches no rule, and with nodefault that is a fatal error");
}

/* Where a head can match all that its pattern does, the token takes in the trail. */
static void warn_of_greedy_heads(const LexBuilder *builder, const Limits *limits)
{
    const SubsetProblem problem = {&builder->nfa, builder->overlaps.items, builder->overlaps.count,
                                   most_dfa_states(limits)};
    Subsets subsets;
    if (problem.mode_count == 0 || !subset_construct(builder->scratch, &problem, &subsets))
        return;
    for (int i = 0; i < subsets.ties.count; i++)
        if (subsets.ties.items[i].count == 2)
            diag_warning(builder->diag, WARN_OTHER,
                         lex_rule_place(builder->spec, subsets.ties.items[i].rules[1]),
                         "dangerous trailing context: what comes before it can match it too, and "
                         "then takes it into the token");
}

/* A table is searched whenever its host wins, so the two must apply in the same modes. */
static bool may_host(const LexBuilder *builder, ScanRuleId host, ScanRuleId guest)
{
    const LexSpec *spec = builder->spec;
    return host != NO_SCAN_RULE && host < spec->rules.count &&
           builder->matches[host].cut.kind == CUT_NOTHING &&
           builder->matches[host].at_line_start == builder->matches[guest].at_line_start &&
           memcmp(spec->rules.items[host].conditions, spec->rules.items[guest].conditions,
                  (size_t)lex_condition_words(spec) * sizeof(BitWord)) == 0;
}

/* Moves keywords from the automaton to tables, and tells whether there were any. */
static bool take_out_lex_keywords(LexBuilder *builder, const Subsets *subsets,
                                  const ScanRuleId *winners)
{
    const int count = builder->machine.match_count;
    Keyword *spellings = NEW_ARRAY(builder->scratch, Keyword, count);
    bool *is_literal = NEW_ARRAY(builder->scratch, bool, count);
    for (ScanRuleId id = 0; id < count; id++)
        is_literal[id] = builder->matches[id].cut.kind == CUT_NOTHING &&
                         spell_keyword(&builder->nfa, builder->entries[id], &spellings[id]);
    ScanRuleId *hosts = find_hosts(builder->scratch, subsets, winners, is_literal, count);
    for (ScanRuleId id = 0; id < count; id++)
        if (!may_host(builder, hosts[id], id) || spellings[id].length == 1)
            hosts[id] = NO_SCAN_RULE;
    const KeywordTable **tables = make_keyword_tables(builder->arena, spellings, hosts, count);
    bool found = false;
    for (ScanRuleId id = 0; id < count; id++) {
        builder->matches[id].keywords = tables[id];
        builder->matches[id].is_keyword = hosts[id] != NO_SCAN_RULE;
        found = found || hosts[id] != NO_SCAN_RULE;
    }
    return found;
}

/* For REJECT, states stay apart unless they accept all the same rules. */
static void keep_all_choices(LexBuilder *builder, const Subsets *subsets)
{
    const Dfa minimal = dfa_minimise(builder->scratch, &subsets->dfa);
    Dfa dfa = dfa_by_heat(builder->arena, &minimal);
    Tie *ties = COPY_ARRAY(builder->scratch, Tie, subsets->ties.items, subsets->ties.count);
    for (int i = 0; i < subsets->ties.count; i++)
        ties[i].rules = COPY_ARRAY(builder->arena, ScanRuleId, ties[i].rules, ties[i].count);
    Tie *choices = NEW_ARRAY(builder->arena, Tie, dfa.state_count);
    ScanRuleId *accept = arena_ints(builder->arena, dfa.state_count, NO_SCAN_RULE);
    for (DfaStateId state = 0; state < dfa.state_count; state++) {
        if (dfa.accept[state] == NO_SCAN_RULE)
            continue;
        choices[state] = ties[dfa.accept[state]];
        accept[state] = choices[state].rules[0];
    }
    dfa.accept = accept;
    builder->machine.dfa = dfa;
    builder->machine.choices = choices;
}

static bool build_lex_automata(LexBuilder *builder, const Limits *limits)
{
    Subsets subsets;
    if (!cut_parts_dfa(builder->arena, &builder->heads, limits, builder->diag,
                       &builder->machine.heads))
        return false;
    if (!construct_lex_subsets(builder, lex_problem(builder, limits), limits, &subsets))
        return false;
    warn_of_greedy_heads(builder, limits);
    if (lex_has(&builder->spec->settings, LEX_REJECT)) {
        keep_all_choices(builder, &subsets);
        return true;
    }
    const ScanRuleId *winners = earliest_rules(builder->scratch, &subsets);
    warn_of_idle_rules(builder, &subsets, winners);
    if (take_out_lex_keywords(builder, &subsets, winners)) {
        construct_lex_subsets(builder, lex_problem(builder, limits), limits, &subsets);
        winners = earliest_rules(builder->scratch, &subsets);
    }
    const Dfa minimal = dfa_of_winners(builder->scratch, &subsets, winners);
    builder->machine.dfa = dfa_by_heat(builder->arena, &minimal);
    return true;
}

const LexMachine *lex_machine_build(Arena *arena, const LexSpec *spec, const Limits *limits,
                                    Diagnostics *diag)
{
    Arena *scratch = arena_child(arena);
    const int count = spec->rules.count + 1;
    LexBuilder builder = {.arena = arena,
                          .scratch = scratch,
                          .spec = spec,
                          .diag = diag,
                          .nfa = nfa_start(scratch, most_nfa_nodes(limits)),
                          .matches = NEW_ARRAY(arena, LexMatch, count),
                          .entries = NEW_ARRAY(scratch, NfaNodeId, count)};
    builder.heads.nfa = &builder.nfa;
    builder.machine = (LexMachine){.spec = spec, .matches = builder.matches, .match_count = count};
    const ScanRuleId culprit = add_lex_patterns(&builder);
    if (culprit != NO_SCAN_RULE)
        limit_exceeded(diag, limits, LIMIT_SCANNER_STATES, lex_rule_place(spec, culprit));
    const bool is_built = diag_error_count(diag) == 0 && build_lex_automata(&builder, limits);
    arena_free(scratch);
    return is_built ? COPY_ARRAY(arena, LexMachine, &builder.machine, 1) : NULL;
}
