/* States and numbers do not last through a change. So a token is known by its name, a rule by its
 * place in the old text, and a conflict by its token and rules. The rules that inlining makes of
 * one alternative then count as one, as they do for the author. */
#include "advice/trial.h"

#include "advice/apply.h"
#include "syntax/read.h"

#include <string.h>

/* For a rule that the old grammar lacks. NO_RULE stands for the shift. */
enum { NEW_RULE = -2 };

/* A change that multiplies the states is not worth its cost. */
enum { MOST_STATE_GROWTH = 4, SPARE_STATES = 200, SPARE_RULES = 500 };
/* This bounds the memory of a trial, however large the budget is. */
enum { MOST_TRIAL_WORK = 16000000 };
/* What even the shortest text takes. */
enum { READING_WORK = 2000 };

struct Trials {
    Arena *arena;
    const Automaton *automaton;
    Limits limits;
    int budget;
    int refused;
    int work_of_state; /* The mean. */

    /* Of the old automaton. */
    Interner token_names;
    Interner places;
    IntVector rule_of_place; /* The first. */
    const RuleId *origins;   /* By rule: the first that has its place. */
    Interner contenders;     /* A token, and a rule that is in a conflict on it. */
    Interner resolutions;
    bool *has_unreduced; /* By origin. */

    Interner signatures;
    VECTOR(const TrialResult *) results;
};

static int mean_state_work(const Automaton *automaton)
{
    const int words = automaton->grammar->token_words;
    uint64_t work = 0;
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        work += (uint64_t)(state->shift_count + state->action_count + state->conflict_count +
                           state->resolution_count) +
                (uint64_t)(state->kernel_count + state->goto_count + state->reduction_count) *
                    (uint64_t)(words + 4);
    }
    return 1 + (int)(work / (uint64_t)automaton->state_count);
}

/* An action, a group's alternative or a form may begin where its rule does. */
static void describe_place(const Grammar *grammar, RuleId id, const TextEdits *edits, int *place)
{
    const Rule *rule = &grammar->rules[id];
    const Symbol *lhs = &grammar->symbols[rule->lhs];
    const bool is_standard = lhs->short_form > SHORT_RULE;
    place[0] = id == 0 ? -1 : offset_before_edits(edits, rule->span.begin);
    place[1] = is_standard ? rule->alternative : lhs->is_midrule ? -1 : -2;
    place[2] = lhs->short_form == SHORT_SEPARATED_LIST || lhs->short_form == SHORT_OPTION;
}

static RuleId *find_origins(Arena *arena, const Trials *trials, const Grammar *grammar,
                            const TextEdits *edits)
{
    RuleId *origins = NEW_ARRAY(arena, RuleId, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        int place[3];
        describe_place(grammar, id, edits, place);
        const int known = interner_find(&trials->places, place, sizeof place);
        origins[id] = known >= 0 ? trials->rule_of_place.items[known] : NEW_RULE;
    }
    return origins;
}

static RuleId origin_of(const RuleId *origins, RuleId rule)
{
    return rule == NO_RULE ? NO_RULE : origins[rule];
}

static void learn_grammar(Trials *trials)
{
    Arena *arena = trials->arena;
    const Grammar *grammar = trials->automaton->grammar;
    const TextEdits none = {0};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        intern(&trials->token_names, grammar->symbols[token].name,
               strlen(grammar->symbols[token].name));
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        int place[3];
        describe_place(grammar, id, &none, place);
        if (intern(&trials->places, place, sizeof place) == trials->rule_of_place.count)
            PUSH(arena, &trials->rule_of_place, id);
    }
    trials->origins = find_origins(arena, trials, grammar, &none);
    trials->has_unreduced = NEW_ARRAY(arena, bool, grammar->rule_count);
    const bool *is_reduced = find_reduced_rules(arena, trials->automaton);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        trials->has_unreduced[trials->origins[id]] |= !is_reduced[id];
}

Trials *trials_new(Arena *arena, const Automaton *automaton, const Limits *limits, int budget)
{
    Trials *trials = NEW(arena, Trials);
    *trials = (Trials){.arena = arena,
                       .automaton = automaton,
                       .limits = *limits,
                       .budget = budget,
                       .work_of_state = mean_state_work(automaton),
                       .token_names = {.arena = arena},
                       .places = {.arena = arena},
                       .contenders = {.arena = arena},
                       .resolutions = {.arena = arena},
                       .signatures = {.arena = arena}};
    learn_grammar(trials);
    const RuleId *origins = trials->origins;
    for (StateId id = 0; id < automaton->state_count; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count; i++) {
            const Conflict *conflict = &state->conflicts[i];
            const RuleId winner = origin_of(origins, conflict->winner);
            intern_ints(&trials->contenders, (int[]){conflict->token, origins[conflict->rule]}, 2);
            intern_ints(&trials->contenders, (int[]){conflict->token, winner}, 2);
        }
        for (int i = 0; i < state->resolution_count; i++) {
            const Resolution *settled = &state->resolutions[i];
            intern_ints(&trials->resolutions,
                        (int[]){settled->token, origins[settled->rule], (int)settled->outcome}, 3);
        }
    }
    return trials;
}

bool trials_afford(Trials *trials, int work)
{
    if (work > trials->budget) {
        trials->refused++;
        return false;
    }
    trials->budget -= work;
    return true;
}

int trials_refused(const Trials *trials)
{
    return trials->refused;
}

static bool holds_ints(const Interner *table, const int *items, int count)
{
    return interner_find(table, items, (size_t)count * sizeof *items) >= 0;
}

/* Whether the rule, or for NO_RULE the shift, had no conflict on the token before. */
static bool note_new_contender(const Trials *trials, SymbolId token, RuleId rule,
                               TrialResult *result)
{
    if (holds_ints(&trials->contenders, (int[]){token, rule}, 2))
        return false;
    if (rule >= 0)
        PUSH(trials->arena, &result->newly_conflicting, rule);
    return true;
}

/* By the numbers of a changed grammar, those of the old one. A new token has NO_SYMBOL. */
typedef struct {
    const SymbolId *tokens;
    const RuleId *rules;
} OldNumbers;

static void compare_state(const Trials *trials, const State *state, OldNumbers old,
                          TrialResult *result)
{
    for (int i = 0; i < state->conflict_count; i++) {
        const SymbolId token = old.tokens[state->conflicts[i].token];
        const RuleId rule = old.rules[state->conflicts[i].rule];
        const RuleId winner = origin_of(old.rules, state->conflicts[i].winner);
        const int known = result->conflicts.keys.count;
        if (intern_ints(&result->conflicts, (int[]){token, rule, winner}, 3) < known)
            continue;
        result->is_improvement &= !note_new_contender(trials, token, rule, result);
        result->is_improvement &= !note_new_contender(trials, token, winner, result);
    }
    for (int i = 0; i < state->resolution_count; i++) {
        const Resolution *settled = &state->resolutions[i];
        const int key[] = {old.tokens[settled->token], old.rules[settled->rule],
                           (int)settled->outcome};
        result->precedence_decides_more |= !holds_ints(&trials->resolutions, key, COUNT_OF(key));
    }
}

static void compare_automata(Arena *scratch, const Trials *trials, const Automaton *changed,
                             const TextEdits *edits, TrialResult *result)
{
    const Automaton *old = trials->automaton;
    const Grammar *grammar = changed->grammar;
    SymbolId *tokens = NEW_ARRAY(scratch, SymbolId, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        tokens[id] = interner_find(&trials->token_names, grammar->symbols[id].name,
                                   strlen(grammar->symbols[id].name));
    const OldNumbers numbers = {tokens, find_origins(scratch, trials, grammar, edits)};
    /* A construction that splits states counts the other conflicts several times. */
    result->is_improvement =
        changed->type != old->type ||
        changed->sr_conflicts + changed->rr_conflicts < old->sr_conflicts + old->rr_conflicts;
    for (StateId id = 0; id < changed->state_count; id++)
        compare_state(trials, &changed->states[id], numbers, result);
    const bool *is_reduced = find_reduced_rules(scratch, changed);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        result->is_improvement &= is_reduced[id] || (numbers.rules[id] != NEW_RULE &&
                                                     trials->has_unreduced[numbers.rules[id]]);
}

/* NULL if the new text has an error. It may grow only so far by its short forms. */
static const Grammar *read_edited(Arena *scratch, const Trials *trials, TextEdits *edits)
{
    const Grammar *old = trials->automaton->grammar;
    const char *text = apply_edits(scratch, old->source, edits);
    if (text == NULL)
        return NULL;
    Limits limits = trials->limits;
    const int rules = old->rule_count + old->useless_rule_count;
    if (rules < (limits.most[LIMIT_RULES] - SPARE_RULES) / 2)
        limits.most[LIMIT_RULES] = 2 * rules + SPARE_RULES;
    Diagnostics *diag = diag_create(scratch, NULL);
    diag_disable_by_default(diag, WARN_OTHER);
    const Grammar *read = read_grammar(scratch, source_from_bytes(scratch, "", text, strlen(text)),
                                       &(Presets){0}, &limits, diag);
    if (read == NULL)
        return NULL;
    Grammar *grammar = COPY_ARRAY(scratch, Grammar, read, 1);
    grammar->settings = old->settings; /* The command line has had a say in them. */
    return grammar;
}

/* NULL if it has too many states for the budget or the limit. */
static const Automaton *build_within_budget(Arena *scratch, Trials *trials, const Grammar *grammar,
                                            LrType type)
{
    const Automaton *old = trials->automaton;
    const int affordable = (trials->budget < MOST_TRIAL_WORK ? trials->budget : MOST_TRIAL_WORK) /
                           trials->work_of_state;
    Limits limits = trials->limits;
    int *most = &limits.most[LIMIT_STATES];
    if (type == old->type && old->state_count < (*most - SPARE_STATES) / MOST_STATE_GROWTH)
        *most = old->state_count * MOST_STATE_GROWTH + SPARE_STATES;
    const bool is_tight = affordable < *most;
    if (is_tight)
        *most = affordable;
    const Automaton *changed = NULL;
    if (*most >= old->state_count) {
        changed =
            lr_build(scratch, grammar, type, grammar->settings.default_reduction, &limits, NULL);
        trials->budget -= (changed != NULL ? changed->state_count : *most) * trials->work_of_state;
    }
    trials->refused += changed == NULL && is_tight;
    return changed;
}

static void judge_change(Arena *scratch, Trials *trials, const Change *change, LrType type,
                         TrialResult *result)
{
    const Grammar *grammar = trials->automaton->grammar;
    if (!trials_afford(trials,
                       READING_WORK + grammar->source->length / 2 + 4 * grammar->item_count))
        return;
    TextEdits edits = edits_of_change(scratch, grammar, change);
    if (edits.count > 0)
        grammar = read_edited(scratch, trials, &edits);
    const Automaton *automaton =
        grammar == NULL ? NULL : build_within_budget(scratch, trials, grammar, type);
    if (automaton != NULL)
        compare_automata(scratch, trials, automaton, &edits, result);
}

static const TrialResult *run_trial(Trials *trials, const Change *change, LrType type)
{
    Arena *scratch = arena_child(trials->arena);
    IntVector signature = {0};
    PUSH(scratch, &signature, (int)type);
    change_signature(scratch, change, &signature);
    const int number = intern_ints(&trials->signatures, signature.items, signature.count);
    if (number == trials->results.count) {
        TrialResult *result = NEW(trials->arena, TrialResult);
        result->conflicts.arena = trials->arena;
        PUSH(trials->arena, &trials->results, result);
        judge_change(scratch, trials, change, type, result);
    }
    arena_free(scratch);
    return trials->results.items[number];
}

const TrialResult *try_change(Trials *trials, const Change *change)
{
    return run_trial(trials, change, trials->automaton->type);
}

const TrialResult *try_lr_type(Trials *trials, LrType type)
{
    return run_trial(trials, &(Change){0}, type);
}

bool trial_removes(const Trials *trials, const TrialResult *result, const Conflict *conflict)
{
    const int key[] = {conflict->token, trials->origins[conflict->rule],
                       origin_of(trials->origins, conflict->winner)};
    return result->is_improvement && !holds_ints(&result->conflicts, key, COUNT_OF(key));
}
