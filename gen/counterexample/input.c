#include "counterexample/input.h"

#include "interpret/stepper.h"

/* A longer input is no help, and a symbol that more passes would settle just has none. */
enum { TOO_MANY_TOKENS = 40, MOST_YIELD_PASSES = 40 };

static int yield_length(const int *lengths, const SymbolId *symbols, int count)
{
    int length = 0;
    for (int i = 0; i < count && length < TOO_MANY_TOKENS; i++)
        length += lengths[symbols[i]];
    return length;
}

ShortYields find_short_yields(Arena *arena, const Grammar *grammar)
{
    int *lengths = arena_ints(arena, grammar->symbol_count, TOO_MANY_TOKENS);
    RuleId *rules = arena_ints(arena, grammar->symbol_count, NO_RULE);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (token != SYMBOL_ERROR && token != SYMBOL_UNDEFINED)
            lengths[token] = 1;
    bool changed = true;
    for (int pass = 0; pass < MOST_YIELD_PASSES && changed; pass++) {
        changed = false;
        for (int i = 0; i < grammar->rule_count; i++) {
            const RuleId id = pass % 2 == 0 ? i : grammar->rule_count - 1 - i;
            const Rule *rule = &grammar->rules[id];
            const int length = yield_length(lengths, rule->rhs, rule->length);
            if (length >= lengths[rule->lhs])
                continue;
            lengths[rule->lhs] = length;
            rules[rule->lhs] = id;
            changed = true;
        }
    }
    return (ShortYields){lengths, rules};
}

static void append_yield(Arena *arena, const Grammar *grammar, const ShortYields *yields,
                         SymbolId symbol, IntVector *tokens)
{
    IntVector pending = {0};
    PUSH(arena, &pending, symbol);
    while (pending.count > 0) {
        const SymbolId next = pending.items[--pending.count];
        if (is_token(grammar, next)) {
            PUSH(arena, tokens, next);
        } else if (yields->lengths[next] > 0) {
            const Rule *rule = &grammar->rules[yields->rules[next]];
            for (int i = rule->length - 1; i >= 0; i--)
                PUSH(arena, &pending, rule->rhs[i]);
        }
    }
}

static void run_example_input(Arena *arena, const Automaton *automaton, StateId conflict_state,
                              ExampleInput *input)
{
    Stepper stepper = stepper_create(arena, automaton);
    Step step = {.kind = STEP_SHIFT, .stack = START_STACK};
    for (int i = 0; i <= input->tokens.count && step.kind == STEP_SHIFT; i++) {
        const SymbolId token = i < input->tokens.count ? input->tokens.items[i] : SYMBOL_END;
        stepper_begin_turn(&stepper, step.stack);
        do {
            if (i == input->dot && stepper.cells.items[step.stack].state == conflict_state)
                input->meets_conflict = true;
            step = stepper_step(&stepper, step.stack, token);
        } while (!step_ends_turn(step, token));
    }
    input->is_accepted = step.kind == STEP_ACCEPT;
}

ExampleInput example_input(Arena *arena, const ItemGraph *graph, const ShortYields *yields,
                           ConflictSite site, const Derivation *whole)
{
    const FlatTree flat = flatten_derivation(arena, graph->grammar, whole);
    ExampleInput input = {0};
    if (yield_length(yields->lengths, flat.symbols.items, flat.symbols.count) >= TOO_MANY_TOKENS)
        return input;
    for (int i = 0; i < flat.symbols.count; i++) {
        if (i == flat.dot)
            input.dot = input.tokens.count;
        append_yield(arena, graph->grammar, yields, flat.symbols.items[i], &input.tokens);
    }
    input.tokens.count--;
    run_example_input(arena, graph->automaton, site.state, &input);
    return input;
}
