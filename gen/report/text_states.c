/* The states of the report: items, then paragraphs of shifts, errors, reductions and gotos. */
#include "conflicts/text.h"
#include "lr/notation.h"
#include "report/text_parts.h"

#include <string.h>

/* A line of a paragraph: the symbol, and what the parser does on it. */
typedef struct {
    const char *symbol;
    const char *before;
    int number; /* Of a state or a rule; negative for none. */
    const char *lhs;
    const char *after;
} ReportMove;

typedef struct {
    Text *out;
    Arena *arena;
    const Automaton *automaton;
    const Grammar *grammar;
    StateId id;
    const State *state;
    VECTOR(ReportMove) moves;
} StateReport;

static void add_report_move(StateReport *report, SymbolId symbol, const char *words, int number)
{
    const char *name = symbol == NO_SYMBOL ? "$default" : report->grammar->symbols[symbol].name;
    PUSH(report->arena, &report->moves, (ReportMove){name, words, number, NULL, ""});
}

static void add_report_reduction(StateReport *report, SymbolId token, RuleId rule, bool taken)
{
    if (rule == 0) {
        add_report_move(report, token, "accept", -1);
        return;
    }
    add_report_move(report, token, taken ? "reduce using rule" : "[reduce using rule", rule);
    ReportMove *move = &report->moves.items[report->moves.count - 1];
    move->lhs = report->grammar->symbols[report->grammar->rules[rule].lhs].name;
    move->after = taken ? "" : "]";
}

static void flush_report_moves(StateReport *report)
{
    Text *out = report->out;
    int width = 0;
    for (int i = 0; i < report->moves.count; i++)
        width = notation_widen(width, report->moves.items[i].symbol);
    for (int i = 0; i < report->moves.count; i++) {
        const ReportMove *move = &report->moves.items[i];
        text_add(out, i == 0 ? "\n    " : "    ");
        notation_padded(out, move->symbol, width + 2);
        text_add(out, move->before);
        if (move->number >= 0)
            text_printf(out, " %d", move->number);
        if (move->lhs != NULL)
            text_printf(out, " (%s)%s", move->lhs, move->after);
        text_char(out, '\n');
    }
    report->moves.count = 0;
}

static void report_shifts_and_errors(StateReport *report)
{
    const State *state = report->state;
    for (int i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        if (action.kind == ACTION_SHIFT &&
            !acts_as_fallback(report->automaton, report->id, action.token))
            add_report_move(report, action.token, "shift, and go to state", action.target);
    }
    flush_report_moves(report);
    for (int i = 0; i < state->resolution_count; i++) {
        if (state->resolutions[i].outcome == ACTION_ERROR)
            add_report_move(report, state->resolutions[i].token, "error (nonassociative)", -1);
    }
    flush_report_moves(report);
}

static int count_rivals(const Reduction *reductions, int count, SymbolId token)
{
    int rivals = 0;
    for (int r = 0; r < count; r++)
        rivals += bitset_has(reductions[r].lookahead, token);
    return rivals;
}

static void report_reductions(StateReport *report)
{
    const Grammar *grammar = report->grammar;
    const int count = report->state->reduction_count;
    const RuleId default_rule = report->state->default_rule;
    if (report->id == report->automaton->final_state) {
        add_report_reduction(report, NO_SYMBOL, 0, true);
        flush_report_moves(report);
        return;
    }
    const Reduction *reductions = settled_reductions(report->arena, report->automaton, report->id);
    const BitWord *tokens = reduction_tokens(report->arena, grammar, reductions, count);
    FOR_EACH_BIT(token, tokens, grammar->token_words)
    {
        const Action action = automaton_action(report->automaton, report->id, token);
        const RuleId taken = action.kind == ACTION_REDUCE ? action.target : NO_RULE;
        if (taken != NO_RULE && taken == default_rule && count_rivals(reductions, count, token) < 2)
            continue;
        for (int r = 0; r < count; r++) {
            if (bitset_has(reductions[r].lookahead, token))
                add_report_reduction(report, token, reductions[r].rule,
                                     reductions[r].rule == taken);
        }
    }
    if (default_rule != NO_RULE)
        add_report_reduction(report, NO_SYMBOL, default_rule, true);
    flush_report_moves(report);
}

static void report_resolution(Text *out, const Grammar *grammar, Resolution resolution)
{
    static const char *const outcomes[] = {
        [ACTION_ERROR] = "an error", [ACTION_SHIFT] = "shift", [ACTION_REDUCE] = "reduce"};
    static const char *const directives[] = {
        [ACTION_ERROR] = "%nonassoc", [ACTION_SHIFT] = "%right", [ACTION_REDUCE] = "%left"};
    const Symbol *token = &grammar->symbols[resolution.token];
    const Symbol *rule = &grammar->symbols[grammar->rules[resolution.rule].precedence_symbol];
    text_printf(out, "    Conflict between rule %d and token %s resolved as %s ", resolution.rule,
                token->name, outcomes[resolution.outcome]);
    if (token->precedence == rule->precedence)
        text_printf(out, "(%s %s).\n", directives[resolution.outcome], token->name);
    else if (token->precedence < rule->precedence)
        text_printf(out, "(%s < %s).\n", token->name, rule->name);
    else
        text_printf(out, "(%s < %s).\n", rule->name, token->name);
}

static void report_state_moves(StateReport *report, ReportKinds kinds)
{
    const State *state = report->state;
    report_shifts_and_errors(report);
    report_reductions(report);
    for (int i = 0; i < state->goto_count; i++)
        add_report_move(report, state->gotos[i].symbol, "go to state", state->gotos[i].target);
    flush_report_moves(report);
    for (int i = 0; (kinds & REPORT_SOLVED) && i < state->resolution_count; i++) {
        text_add(report->out, i == 0 ? "\n" : "");
        report_resolution(report->out, report->grammar, state->resolutions[i]);
    }
}

static void report_counterexample(const StateReport *report, ConflictExplainer *explainer,
                                  const Conflict *conflict)
{
    Text text = {.arena = report->arena};
    write_explanation(&text, explainer, (ConflictStyle){.unicode = true, .thorough = true},
                      (ConflictSite){report->id, *conflict});
    text_printf(report->out, "\n    %s/reduce conflict on token %s:\n",
                conflict->kind == CONFLICT_SHIFT_REDUCE ? "shift" : "reduce",
                report->grammar->symbols[conflict->token].name);
    for (const char *line = text_string(&text); *line != '\0';) {
        const int length = (int)strcspn(line, "\n");
        text_printf(report->out, "%s%.*s\n", length > 0 ? "    " : "", length, line);
        line += length + (line[length] == '\n');
    }
}

void report_states(Text *out, Arena *scratch, const Automaton *automaton, ReportKinds kinds,
                   const Limits *limits)
{
    ItemLister lister = item_lister(scratch, automaton, kinds);
    ConflictExplainer *explainer = NULL;
    if ((kinds & REPORT_COUNTEREXAMPLES) && automaton->sr_conflicts + automaton->rr_conflicts > 0)
        explainer = conflict_explainer_new(scratch, automaton, limits, true);
    for (StateId id = 0; id < automaton->state_count; id++) {
        StateReport report = {.out = out,
                              .arena = arena_child(scratch),
                              .automaton = automaton,
                              .grammar = automaton->grammar,
                              .id = id,
                              .state = &automaton->states[id]};
        report_heading(out, arena_printf(report.arena, "State %d\n", id));
        list_items(out, &lister, id, "  ");
        report_state_moves(&report, kinds);
        for (int i = 0; explainer != NULL && i < report.state->conflict_count; i++)
            report_counterexample(&report, explainer, &report.state->conflicts[i]);
        arena_free(report.arena);
    }
    if (lister.large_sets.keys.count > 0)
        report_heading(out, "Lookahead sets\n");
    list_large_sets(out, &lister, "    ");
}

static void report_conflict_count(Text *out, Arena *scratch, const Automaton *automaton, StateId id)
{
    const int count = automaton->states[id].reduction_count;
    const Reduction *reductions = settled_reductions(scratch, automaton, id);
    const BitWord *tokens = reduction_tokens(scratch, automaton->grammar, reductions, count);
    int shift_reduce = 0;
    int reduce_reduce = 0;
    FOR_EACH_BIT(token, tokens, automaton->grammar->token_words)
    {
        shift_reduce += automaton_action(automaton, id, token).kind == ACTION_SHIFT;
        reduce_reduce += count_rivals(reductions, count, token) - 1;
    }
    text_printf(out, "State %d conflicts:", id);
    if (shift_reduce > 0)
        text_printf(out, " %d shift/reduce%s", shift_reduce, reduce_reduce > 0 ? "," : "");
    if (reduce_reduce > 0)
        text_printf(out, " %d reduce/reduce", reduce_reduce);
    text_char(out, '\n');
}

void report_conflict_counts(Text *out, Arena *scratch, const Automaton *automaton)
{
    const char *gap = out->length > 0 ? "\n\n" : "";
    for (StateId id = 0; id < automaton->state_count; id++) {
        if (automaton->states[id].conflict_count == 0)
            continue;
        text_add(out, gap);
        gap = "";
        report_conflict_count(out, scratch, automaton, id);
    }
}
