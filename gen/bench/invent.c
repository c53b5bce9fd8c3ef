/* Makes up sentences. A derivation picks rules at random until its budget is spent, and then takes
 * the lowest way out. Conflicts can make the parser reject what the rules derive, so the automaton
 * has the last word. */
#include "bench/sentences.h"

enum { INVENT_BUDGET = 400, INVENT_MOST_STEPS = 200000, INVENT_STEPS_PER_TOKEN = 200 };

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    const Grammar *grammar;
    RuleId *way_out; /* By symbol: the rule of its lowest tree without `error`, or NO_RULE. */
    int *unproven;   /* By rule: how many of its symbols have no such tree. */
    uint32_t random;
    int64_t steps;
    IntVector stack;
    IntVector sentence;
} Inventor;

static int invent_below(Inventor *inventor, int bound)
{
    inventor->random = inventor->random * 1664525U + 1013904223U;
    return (int)((uint64_t)inventor->random * (uint32_t)bound >> 32);
}

static void find_ways_out(Inventor *inventor)
{
    Arena *arena = inventor->arena;
    const Grammar *grammar = inventor->grammar;
    IntVector *users = NEW_ARRAY(arena, IntVector, grammar->symbol_count);
    IntVector ready = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i < rule->length; i++) {
            if (rule->rhs[i] == SYMBOL_ERROR || !is_token(grammar, rule->rhs[i])) {
                inventor->unproven[id]++;
                PUSH(arena, &users[rule->rhs[i]], id);
            }
        }
        if (inventor->unproven[id] == 0)
            PUSH(arena, &ready, id);
    }
    for (int next = 0; next < ready.count; next++) {
        const SymbolId lhs = grammar->rules[ready.items[next]].lhs;
        if (inventor->way_out[lhs] != NO_RULE)
            continue;
        inventor->way_out[lhs] = ready.items[next];
        for (int i = 0; i < users[lhs].count; i++)
            if (--inventor->unproven[users[lhs].items[i]] == 0)
                PUSH(arena, &ready, users[lhs].items[i]);
    }
}

static RuleId invent_rule(Inventor *inventor, SymbolId nonterminal, bool freely)
{
    const Symbol *symbol = &inventor->grammar->symbols[nonterminal];
    const RuleId rule = symbol->rules[invent_below(inventor, symbol->rule_count)];
    return freely && inventor->unproven[rule] == 0 ? rule : inventor->way_out[nonterminal];
}

static bool derive_sentence(Inventor *inventor)
{
    const Grammar *grammar = inventor->grammar;
    const int budget = invent_below(inventor, INVENT_BUDGET);
    IntVector *pending = &inventor->stack;
    pending->count = inventor->sentence.count = 0;
    PUSH(inventor->arena, pending, grammar->start);
    for (int step = 0; pending->count > 0; step++, inventor->steps++) {
        if (step + pending->count > INVENT_MOST_STEPS)
            return false;
        const SymbolId symbol = pending->items[--pending->count];
        if (!is_token(grammar, symbol)) {
            const Rule *rule = &grammar->rules[invent_rule(inventor, symbol, step < budget)];
            for (int i = rule->length - 1; i >= 0; i--)
                PUSH(inventor->arena, pending, rule->rhs[i]);
        } else if (symbol != SYMBOL_END) {
            PUSH(inventor->arena, &inventor->sentence, symbol);
        }
    }
    return true;
}

static bool invention_is_accepted(Inventor *inventor)
{
    const Automaton *automaton = inventor->automaton;
    const IntVector *sentence = &inventor->sentence;
    IntVector *states = &inventor->stack;
    StateId state = 0;
    int position = 0;
    states->count = 0;
    for (int step = 0; state != automaton->final_state; step++, inventor->steps++) {
        PUSH(inventor->arena, states, state);
        const SymbolId token = position < sentence->count ? sentence->items[position] : SYMBOL_END;
        const Action action = automaton_action(automaton, state, token);
        if (action.kind == ACTION_ERROR || step > INVENT_MOST_STEPS)
            return false;
        if (action.kind == ACTION_SHIFT) {
            state = action.target;
            position++;
        } else {
            const Rule *rule = &inventor->grammar->rules[action.target];
            states->count -= rule->length;
            state = automaton_goto(automaton, states->items[states->count - 1], rule->lhs);
        }
    }
    return true;
}

Sentences sentences_invent(Arena *arena, const Automaton *automaton, int token_count, uint32_t seed)
{
    const Grammar *grammar = automaton->grammar;
    Arena *scratch = arena_child(arena);
    Inventor inventor = {.arena = scratch,
                         .automaton = automaton,
                         .grammar = grammar,
                         .way_out = arena_ints(scratch, grammar->symbol_count, NO_RULE),
                         .unproven = arena_ints(scratch, grammar->rule_count, 0),
                         .random = seed};
    find_ways_out(&inventor);

    Sentences sentences = {0};
    const int64_t most_steps = (int64_t)token_count * INVENT_STEPS_PER_TOKEN;
    while (inventor.way_out[grammar->start] != NO_RULE && sentences.symbols.count < token_count &&
           inventor.steps < most_steps) {
        if (!derive_sentence(&inventor) || !invention_is_accepted(&inventor))
            continue;
        for (int i = 0; i < inventor.sentence.count; i++)
            PUSH(arena, &sentences.symbols, inventor.sentence.items[i]);
        PUSH(arena, &sentences.symbols, SYMBOL_END);
        sentences.count++;
    }
    arena_free(scratch);
    return sentences;
}
