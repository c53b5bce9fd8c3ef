#include "advice/precedence.h"

#include "advice/operators.h"
#include "lr/precedence.h"

/* Some tokens, by whether they have a level. */
typedef struct {
    IntVector unranked;
    int lowest; /* These two are 0 if none has a level. */
    int highest;
} TokenLevels;

static void add_token_level(Arena *arena, TokenLevels *levels, const Grammar *grammar,
                            SymbolId token)
{
    const int level = grammar->symbols[token].precedence;
    if (level == 0)
        PUSH(arena, &levels->unranked, token);
    else if (levels->lowest == 0 || level < levels->lowest)
        levels->lowest = level;
    if (level > levels->highest)
        levels->highest = level;
}

static int lowest_level(Arena *arena, const Grammar *grammar)
{
    TokenLevels all = {0};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        add_token_level(arena, &all, grammar, token);
    return all.lowest;
}

/* The token that gives the rule its level cannot go above or below itself. */
static TokenLevels rival_levels(Arena *arena, const Automaton *automaton, const Conflict *conflict,
                                bool on_all_tokens)
{
    const Grammar *grammar = automaton->grammar;
    BitWord *rivals = bitset_new(arena, grammar->token_words);
    bitset_add(rivals, conflict->token);
    for (StateId id = 0; id < automaton->state_count && on_all_tokens; id++) {
        const State *state = &automaton->states[id];
        for (int i = 0; i < state->conflict_count; i++) {
            const Conflict *other = &state->conflicts[i];
            if (other->rule == conflict->rule && other->winner == NO_RULE &&
                other->token != grammar->rules[other->rule].precedence_symbol)
                bitset_add(rivals, other->token);
        }
    }
    TokenLevels levels = {0};
    FOR_EACH_BIT(token, rivals, grammar->token_words)
    {
        add_token_level(arena, &levels, grammar, token);
    }
    return levels;
}

static void declare_level(Arena *arena, Change *change, LevelEdit level, IntVector tokens)
{
    level.tokens = tokens;
    if (tokens.count > 0)
        PUSH(arena, &change->levels, level);
}

Change precedence_for(Arena *arena, const ItemGraph *graph, ConflictSite site, ActionKind wanted,
                      bool on_all_tokens)
{
    const Grammar *grammar = graph->grammar;
    const Conflict *conflict = &site.conflict;
    const bool shift = wanted == ACTION_SHIFT;
    const int rule_level = rule_precedence(grammar, conflict->rule);
    const TokenLevels rivals = rival_levels(arena, graph->automaton, conflict, on_all_tokens);
    const Associativity grouping = shift ? ASSOC_RIGHT : ASSOC_LEFT;

    Change change = {0};
    IntVector own = {0};
    PUSH(arena, &own, grammar->rules[conflict->rule].precedence_symbol);
    if (own.items[0] == NO_SYMBOL) {
        own.items[0] = change_add_token(arena, &change, grammar, shift ? "LOWER" : "HIGHER");
        PUSH(arena, &change.rules, (RuleEdit){conflict->rule, own.items[0], {0}});
    }
    /* Below all operators, a rule such as IF e THEN e goes on taking them. */
    LevelEdit level =
        is_operator_conflict(graph, site)
            ? (LevelEdit){ASSOC_LEFT, {0}, PLACE_AFTER, highest_level(grammar)}
            : (LevelEdit){ASSOC_PRECEDENCE, {0}, PLACE_BEFORE, lowest_level(arena, grammar)};
    if (rule_level != 0 && grammar->symbols[conflict->token].precedence != 0) {
        PUSH(arena, &change.levels, (LevelEdit){grouping, {0}, PLACE_INSTEAD, rule_level});
    } else if (rule_level != 0) {
        level.place = shift ? PLACE_AFTER : PLACE_BEFORE;
        level.anchor = rule_level;
        declare_level(arena, &change, level, rivals.unranked);
    } else if (own.items[0] == conflict->token) {
        level.associativity = grouping;
        declare_level(arena, &change, level, own);
    } else {
        if (rivals.highest != 0) {
            level.place = shift ? PLACE_BEFORE : PLACE_AFTER;
            level.anchor = shift ? rivals.lowest : rivals.highest;
        }
        declare_level(arena, &change, level, shift ? own : rivals.unranked);
        declare_level(arena, &change, level, shift ? rivals.unranked : own);
    }
    return change;
}
