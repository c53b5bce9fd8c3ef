/* The cause of a conflict says which changes are worth a trial: a stronger construction, rules that
 * let the parser decide later, or precedence. */
#include "advice/advice.h"

#include "advice/operators.h"
#include "advice/precedence.h"
#include "advice/rewrites.h"
#include "advice/written.h"

enum { QUICK_TRIAL_WORK = 6000000, THOROUGH_TRIAL_WORK = 100000000 };

typedef struct {
    OperatorTable table;
    bool is_made;
    bool is_advised;
} KnownTable;

struct Adviser {
    Arena *arena;
    const ItemGraph *graph;
    Trials *trials;
    bool thorough;
    KnownTable *tables; /* By operand. */
};

/* The advice on one conflict, as it is made. */
typedef struct {
    Arena *arena;
    Adviser *adviser;
    const Grammar *grammar;
    ConflictSite site;
    Advice advice;
} Counsel;

Adviser *adviser_new(Arena *arena, const ItemGraph *graph, const Limits *limits, bool thorough)
{
    Adviser *adviser = NEW(arena, Adviser);
    const int budget = thorough ? THOROUGH_TRIAL_WORK : QUICK_TRIAL_WORK;
    *adviser = (Adviser){arena, graph, trials_new(arena, graph->automaton, limits, budget),
                         thorough, NEW_ARRAY(arena, KnownTable, graph->grammar->symbol_count)};
    return adviser;
}

static void add_sentence(Counsel *counsel, const char *sentence)
{
    const char *earlier = counsel->advice.sentence;
    counsel->advice.sentence =
        earlier == NULL ? sentence : arena_printf(counsel->arena, "%s %s", earlier, sentence);
}

static void advise_on_construction(Counsel *counsel)
{
    static const char *const names[] = {
        [LR_SLR] = "slr", [LR_LALR] = "lalr", [LR_IELR] = "ielr", [LR_CANONICAL] = "canonical-lr"};
    const Adviser *adviser = counsel->adviser;
    for (int type = (int)adviser->graph->automaton->type + 1; type < COUNT_OF(names); type++) {
        if (!trial_removes(adviser->trials, try_lr_type(adviser->trials, (LrType)type),
                           &counsel->site.conflict))
            continue;
        add_sentence(counsel,
                     arena_printf(counsel->arena, "This removes the conflict:  %%define lr.type %s",
                                  names[type]));
        return;
    }
}

static bool blame_midrule_action(Counsel *counsel, RuleId id)
{
    const Grammar *grammar = counsel->grammar;
    if (id == NO_RULE || !grammar->symbols[grammar->rules[id].lhs].is_midrule)
        return false;
    add_sentence(counsel, arena_printf(counsel->arena,
                                       "%s is the mid-rule action on line %d, and the parser must "
                                       "commit to its rule before it can run it.",
                                       grammar->symbols[grammar->rules[id].lhs].name,
                                       span_line(grammar->rules[id].span)));
    return true;
}

static bool advise_on_rewriting(Counsel *counsel)
{
    static const char *const sentences[] = {
        [REWRITE_MOVE_ACTION] = "A later place for the action removes the conflict:",
        [REWRITE_LEFT_RECURSION] =
            "Left recursion lets the parser decide later, and removes the conflict:",
        [REWRITE_INLINE] = "Inlining lets the parser decide later, and removes the conflict:"};
    const Grammar *grammar = counsel->grammar;
    const Rewrite rewrite =
        find_rewrite(counsel->arena, grammar, counsel->adviser->trials, &counsel->site.conflict);
    if (rewrite.kind == REWRITE_NONE)
        return false;
    add_sentence(
        counsel,
        rewrite.kind != REWRITE_MERGE
            ? sentences[rewrite.kind]
            : arena_printf(counsel->arena,
                           "Using %s wherever %s is used removes the conflict. Actions "
                           "must then tell the two apart, and refuse what does not belong.",
                           grammar->symbols[rewrite.change.substitute].name,
                           grammar->symbols[rewrite.change.replaced].name));
    add_change_lines(counsel->arena, &counsel->advice.lines, grammar, &rewrite.change, NULL);
    return true;
}

static bool can_be_written(const Grammar *grammar, const Change *change)
{
    for (int i = 0; i < change->rules.count; i++)
        if (!is_users_nonterminal(grammar, grammar->rules[change->rules.items[i].rule].lhs))
            return false;
    return true;
}

/* NULL unless the change removes the conflict. */
static const TrialResult *try_precedence(const Counsel *counsel, const Change *change)
{
    if (!can_be_written(counsel->grammar, change))
        return NULL;
    const TrialResult *result = try_change(counsel->adviser->trials, change);
    return trial_removes(counsel->adviser->trials, result, &counsel->site.conflict) ? result : NULL;
}

static const char *describe_settled(Arena *arena, const Trials *trials, const OperatorTable *table,
                                    const TrialResult *result)
{
    int settled = 0;
    for (int i = 0; i < table->conflicts.count; i++)
        settled += trial_removes(trials, result, &table->conflicts.items[i]);
    if (settled < table->conflicts.count)
        return arena_printf(arena, "%d of the %d operator conflicts", settled,
                            table->conflicts.count);
    if (settled <= 2)
        return settled == 1 ? "it" : "both operator conflicts";
    return arena_printf(arena, "all %d operator conflicts", settled);
}

static bool advise_on_operators(Counsel *counsel)
{
    Adviser *adviser = counsel->adviser;
    const Automaton *automaton = adviser->graph->automaton;
    const SymbolId operand = automaton->states[counsel->site.state].symbol;
    if (operand == NO_SYMBOL)
        return false;
    /* A table may settle a dangling ELSE as well, and other advice would then clash with it. */
    KnownTable *known = &adviser->tables[operand];
    if (!known->is_advised && !is_operator_conflict(adviser->graph, counsel->site))
        return false;
    if (!known->is_made &&
        trials_afford(adviser->trials, automaton->state_count + counsel->grammar->item_count)) {
        known->table = operator_table(adviser->arena, adviser->graph, operand);
        known->is_made = true;
    }
    const Change *change = &known->table.change;
    if (!known->is_made || known->table.is_one_operator)
        return false;
    const TrialResult *result = try_precedence(counsel, change);
    if (result == NULL)
        return false;
    add_sentence(
        counsel,
        arena_printf(counsel->arena, "%s settles %s%s",
                     change->inlined.count > 0 ? "With %inline, precedence" : "Precedence",
                     describe_settled(counsel->arena, adviser->trials, &known->table, result),
                     change->levels.count > 1
                         ? ". Later lines bind tighter; reorder them as you need:"
                         : ":"));
    add_change_lines(counsel->arena, &counsel->advice.lines, counsel->grammar, change, NULL);
    counsel->advice.is_repeated = known->is_advised;
    known->is_advised = true;
    return true;
}

/* A short form such as (ELSE s)? takes no %prec. The rule that uses it may, and gets its conflict
 * by inlining. */
static Change precedence_change(const Counsel *counsel, ActionKind wanted, bool on_all_tokens)
{
    const Grammar *grammar = counsel->grammar;
    ConflictSite site = counsel->site;
    const Rule *rule = &grammar->rules[site.conflict.rule];
    Change inlining = {0};
    if (rule->precedence_symbol == NO_SYMBOL && !is_users_nonterminal(grammar, rule->lhs) &&
        can_inline(grammar, rule->lhs)) {
        PUSH(counsel->arena, &inlining.inlined, rule->lhs);
        const IntVector *users =
            &try_change(counsel->adviser->trials, &inlining)->newly_conflicting;
        if (users->count > 0)
            site.conflict.rule = users->items[0];
    }
    Change change =
        precedence_for(counsel->arena, counsel->adviser->graph, site, wanted, on_all_tokens);
    if (try_precedence(counsel, &change) == NULL)
        change.inlined = inlining.inlined;
    return change;
}

static bool offer_precedence(Counsel *counsel, ActionKind wanted, bool on_all_tokens)
{
    const Change change = precedence_change(counsel, wanted, on_all_tokens);
    if (try_precedence(counsel, &change) == NULL)
        return false;
    add_change_lines(counsel->arena, &counsel->advice.lines, counsel->grammar, &change,
                     wanted == ACTION_SHIFT ? "to shift:" : "to reduce:");
    return true;
}

static void advise_on_precedence(Counsel *counsel, Ambiguity ambiguity)
{
    for (ActionKind wanted = ACTION_SHIFT; wanted <= ACTION_REDUCE; wanted++)
        if (!offer_precedence(counsel, wanted, true))
            offer_precedence(counsel, wanted, false);
    if (counsel->advice.lines.count > 0)
        add_sentence(counsel, ambiguity == AMBIGUITY_FOUND
                                  ? "Precedence can settle it:"
                                  : "Precedence can settle it, but may rule out valid input:");
}

static void advise_on_grammar(Counsel *counsel, Ambiguity ambiguity)
{
    const Conflict *conflict = &counsel->site.conflict;
    const bool has_action = blame_midrule_action(counsel, conflict->rule) ||
                            blame_midrule_action(counsel, conflict->winner);
    const Automaton *automaton = counsel->adviser->graph->automaton;
    if (!trials_afford(counsel->adviser->trials,
                       counsel->grammar->item_count + automaton->state_count +
                           automaton->sr_conflicts + automaton->rr_conflicts))
        return;
    /* A rewriting keeps an ambiguity, but an action may cause a second conflict within one. */
    if ((ambiguity != AMBIGUITY_FOUND || has_action) && advise_on_rewriting(counsel))
        return;
    if (ambiguity == AMBIGUITY_EXCLUDED || has_action)
        return;
    if (conflict->kind == CONFLICT_SHIFT_REDUCE && !advise_on_operators(counsel))
        advise_on_precedence(counsel, ambiguity);
    if (conflict->kind == CONFLICT_REDUCE_REDUCE && ambiguity == AMBIGUITY_FOUND)
        add_sentence(counsel, "The earlier rule wins, and precedence cannot choose between "
                              "reductions: the rules must leave only one reading.");
}

Advice advise_on_conflict(Arena *arena, Adviser *adviser, ConflictSite site,
                          const Counterexample *example)
{
    Counsel counsel = {arena, adviser, adviser->graph->grammar, site, {0}};
    const int refused = trials_refused(adviser->trials);
    if (example->cause == CAUSE_GRAMMAR)
        advise_on_grammar(&counsel, example->ambiguity);
    else if (example->cause == CAUSE_MERGING || example->cause == CAUSE_NO_CONTEXT)
        advise_on_construction(&counsel);
    if (counsel.advice.sentence == NULL && trials_refused(adviser->trials) > refused)
        add_sentence(&counsel, adviser->thorough
                                   ? "The search for a remedy ran out of steps."
                                   : "The search for a remedy ran out of steps; -Wcounterexamples "
                                     "gives it more.");
    return counsel.advice;
}
