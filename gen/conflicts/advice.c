#include "conflicts/advice.h"

#include "lr/precedence.h"

#include <string.h>

bool is_operator_conflict(const ItemGraph *graph, ConflictSite site)
{
    if (site.conflict.kind != CONFLICT_SHIFT_REDUCE)
        return false;
    const Grammar *grammar = graph->grammar;
    const Rule *rule = &grammar->rules[site.conflict.rule];
    if (rule->length < 2 || is_token(grammar, rule->rhs[rule->length - 1]))
        return false;
    const State *state = &graph->automaton->states[site.state];
    for (int k = 0; k < state->kernel_count; k++) {
        const SymbolRun rest = item_rest(grammar, state->kernel[k]);
        if (item_dot(grammar, state->kernel[k]) == 1 &&
            symbols_start(graph, rest.symbols, rest.count, site.conflict.token) ==
                STARTS_WITH_TOKEN)
            return true;
    }
    return false;
}

/* As a declaration can name it. */
static const char *declared_name(const Grammar *grammar, SymbolId token)
{
    const Symbol *symbol = &grammar->symbols[token];
    return token <= SYMBOL_UNDEFINED && token != SYMBOL_ERROR ? symbol->identifier : symbol->name;
}

static const char *unused_token_name(Arena *arena, const Grammar *grammar, const char *stem)
{
    size_t longest = 0;
    for (SymbolId id = 0; id < grammar->symbol_count + grammar->useless_symbol_count; id++) {
        const char *name = grammar->symbols[id].identifier;
        if (name != NULL && strncmp(name, stem, strlen(stem)) == 0 && strlen(name) > longest)
            longest = strlen(name);
    }
    Text name = {.arena = arena};
    text_add(&name, stem);
    while (name.length <= longest)
        text_char(&name, '_');
    return text_string(&name);
}

PrecedenceFix precedence_fix(Arena *arena, const ItemGraph *graph, ConflictSite site,
                             ActionKind wanted)
{
    const Grammar *grammar = graph->grammar;
    const bool shift = wanted == ACTION_SHIFT;
    const SymbolId token = site.conflict.token;
    const SymbolId own = grammar->rules[site.conflict.rule].precedence_symbol;
    const char *name = declared_name(grammar, token);
    const char *grouping = arena_printf(arena, "%s %s", shift ? "%right" : "%left", name);
    const char *level = is_operator_conflict(graph, site) ? "%left" : "%precedence";
    const bool token_ranks = grammar->symbols[token].precedence != 0;
    const bool rule_ranks = rule_precedence(grammar, site.conflict.rule) != 0;

    if (token_ranks && rule_ranks)
        return (PrecedenceFix){shift ? "%right" : "%left", NULL, PLACE_INSTEAD, token};
    if (rule_ranks)
        return (PrecedenceFix){arena_printf(arena, "%s %s", level, name), NULL,
                               shift ? PLACE_AFTER : PLACE_BEFORE, own};
    if (token_ranks) {
        const char *added =
            own != NO_SYMBOL ? NULL : unused_token_name(arena, grammar, shift ? "LOWER" : "HIGHER");
        const char *line = added != NULL
                               ? arena_printf(arena, "%%precedence %s", added)
                               : arena_printf(arena, "%s %s", level, declared_name(grammar, own));
        return (PrecedenceFix){line, added, shift ? PLACE_BEFORE : PLACE_AFTER, token};
    }
    if (own == token || own == NO_SYMBOL)
        return (PrecedenceFix){grouping, own == token ? NULL : name, PLACE_ANYWHERE, NO_SYMBOL};
    const char *other = declared_name(grammar, own);
    return (PrecedenceFix){arena_printf(arena, "%s %s  %s %s", level, shift ? other : name, level,
                                        shift ? name : other),
                           NULL, PLACE_ANYWHERE, NO_SYMBOL};
}

static void write_precedence_fix(const ConflictPage *page, const ItemGraph *graph,
                                 ConflictSite site, ActionKind wanted)
{
    static const char *const places[] = {
        [PLACE_BEFORE] = "before", [PLACE_AFTER] = "after", [PLACE_INSTEAD] = "for %precedence on"};
    const Grammar *grammar = page->grammar;
    const PrecedenceFix fix = precedence_fix(page->scratch, graph, site, wanted);
    text_printf(page->out, "    %-12s%s",
                wanted == ACTION_SHIFT ? "to shift:" : "to reduce:", fix.declarations);
    if (fix.place != PLACE_ANYWHERE)
        text_printf(page->out, "  %s line %d", places[fix.place],
                    span_line(grammar->symbols[fix.anchor].precedence_span));
    if (fix.rule_prec != NULL)
        text_printf(page->out, "%s  with %%prec %s in the rule on line %d",
                    fix.place == PLACE_ANYWHERE ? "" : ",", fix.rule_prec,
                    span_line(grammar->rules[site.conflict.rule].span));
    text_char(page->out, '\n');
}

static bool is_right_recursive(const Grammar *grammar, SymbolId id)
{
    const Symbol *symbol = &grammar->symbols[id];
    for (int i = 0; i < symbol->rule_count; i++) {
        const Rule *rule = &grammar->rules[symbol->rules[i]];
        if (rule->length > 1 && rule->rhs[0] != id && rule->rhs[rule->length - 1] == id)
            return true;
    }
    return false;
}

static void advise_to_delay(const ConflictPage *page, const Conflict *conflict)
{
    const Grammar *grammar = page->grammar;
    const SymbolId lhs = grammar->rules[conflict->rule].lhs;
    if (conflict->winner == NO_RULE && is_right_recursive(grammar, lhs))
        page_paragraph(page, "To let the parser decide later, try making %s left-recursive.",
                       page_name(page, lhs));
    else if (conflict->winner != NO_RULE && grammar->rules[conflict->winner].lhs != lhs)
        page_paragraph(page,
                       "To let the parser decide later, use one nonterminal for %s and %s, or "
                       "write out their rules where they are used.",
                       page_name(page, grammar->rules[conflict->winner].lhs), page_name(page, lhs));
    else
        page_paragraph(
            page, "To let the parser decide later, write out the rules of %s where it is used.",
            page_name(page, lhs));
}

static bool is_midrule_action(const Grammar *grammar, RuleId rule)
{
    return rule != NO_RULE && grammar->symbols[grammar->rules[rule].lhs].is_midrule;
}

static void advise_on_grammar(const ConflictPage *page, const ItemGraph *graph, ConflictSite site,
                              Ambiguity ambiguity)
{
    const Grammar *grammar = page->grammar;
    const Conflict *conflict = &site.conflict;
    const RuleId action =
        is_midrule_action(grammar, conflict->rule) ? conflict->rule : conflict->winner;
    if (is_midrule_action(grammar, action)) {
        page_paragraph(page,
                       "%s is the mid-rule action on line %d, and the parser must commit to its "
                       "rule before it can run it. Move the action to where the rules differ.",
                       page_name(page, grammar->rules[action].lhs),
                       span_line(grammar->rules[action].span));
        return;
    }
    if (ambiguity != AMBIGUITY_FOUND)
        advise_to_delay(page, conflict);
    if (ambiguity == AMBIGUITY_EXCLUDED)
        return;
    if (conflict->kind == CONFLICT_REDUCE_REDUCE) {
        if (ambiguity == AMBIGUITY_FOUND)
            page_paragraph(page, "The earlier rule wins, and precedence cannot choose between "
                                 "reductions. Change the rules so that only one reading is left.");
        return;
    }
    page_paragraph(page, "%s",
                   ambiguity == AMBIGUITY_FOUND
                       ? "Precedence can settle it:"
                       : "Precedence can settle it too, but may rule out valid input:");
    write_precedence_fix(page, graph, site, ACTION_SHIFT);
    write_precedence_fix(page, graph, site, ACTION_REDUCE);
}

static bool is_in_follow(const ItemGraph *graph, RuleId rule, SymbolId token)
{
    return rule == NO_RULE ||
           bitset_has(follow_set(&graph->sets, graph->grammar->rules[rule].lhs), token);
}

/* The weakest construction that is sure to lack the conflict, or NULL. */
static const char *curing_lr_type(const ItemGraph *graph, ConflictSite site, ConflictCause cause)
{
    const Conflict *conflict = &site.conflict;
    const State *state = &graph->automaton->states[site.state];
    /* IELR leaves states merged where a shift wins in both. */
    if (cause == CAUSE_MERGING)
        return find_transition(state->shifts, state->shift_count, conflict->token) < 0
                   ? "ielr"
                   : "canonical-lr";
    if (cause != CAUSE_NO_CONTEXT || graph->automaton->type > LR_SLR)
        return NULL;
    return is_in_follow(graph, conflict->rule, conflict->token) &&
                   is_in_follow(graph, conflict->winner, conflict->token)
               ? "lalr"
               : "slr";
}

void write_conflict_advice(const ConflictPage *page, const ItemGraph *graph, ConflictSite site,
                           const Counterexample *example)
{
    const char *type = curing_lr_type(graph, site, example->cause);
    if (type != NULL)
        page_paragraph(page, "This removes the conflict:  %%define lr.type %s", type);
    else if (example->cause == CAUSE_GRAMMAR)
        advise_on_grammar(page, graph, site, example->ambiguity);
}
