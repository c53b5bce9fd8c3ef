/* Where LALR acts differently from LR(1). The LALR and IELR automata are walked side by side from
 * their start states, breadth first, so each pair of states is met after a shortest prefix. */
#include "lr/notation.h"
#include "report/text_parts.h"

enum { MOST_PREFIX_SYMBOLS = 60 };

typedef struct {
    StateId lalr;
    StateId lr1;
    int parent;
} StatePair;

typedef struct {
    Arena *arena;
    const Automaton *lalr;
    const Automaton *lr1;
    Interner seen;
    VECTOR(StatePair) pairs;
} PairWalk;

static void visit_state_pair(PairWalk *walk, StatePair pair)
{
    const int key[] = {pair.lalr, pair.lr1};
    if (intern_ints(&walk->seen, key, COUNT_OF(key)) == walk->pairs.count)
        PUSH(walk->arena, &walk->pairs, pair);
}

static void report_pair_prefix(Text *out, const PairWalk *walk, int pair)
{
    SymbolId symbols[MOST_PREFIX_SYMBOLS];
    int count = 0;
    for (; pair != 0 && count < MOST_PREFIX_SYMBOLS; pair = walk->pairs.items[pair].parent)
        symbols[count++] = walk->lalr->states[walk->pairs.items[pair].lalr].symbol;
    text_add(out, pair != 0 ? " ..." : "");
    while (count > 0)
        text_printf(out, " %s", walk->lalr->grammar->symbols[symbols[--count]].name);
}

static void report_pair_action(Text *out, const Grammar *grammar, const char *who, Action action)
{
    text_printf(out, "            %-6s", who);
    if (action.kind == ACTION_REDUCE) {
        text_printf(out, "reduces using rule %d (", action.target);
        notation_rule(out, grammar, action.target, NO_DOT);
        text_add(out, ")\n");
    } else {
        text_add(out, action.kind == ACTION_SHIFT ? "shifts\n" : "reports an error\n");
    }
}

/* Reports the pair's differences, if it has any, and visits its successors. */
static bool compare_state_pair(Text *out, PairWalk *walk, int index)
{
    const Grammar *grammar = walk->lalr->grammar;
    const StatePair pair = walk->pairs.items[index];
    const State *exact = &walk->lr1->states[pair.lr1];
    bool differs = false;
    BitWord *tokens = bitset_new(walk->arena, grammar->token_words);
    for (int i = 0; i < exact->action_count; i++)
        bitset_add(tokens, exact->actions[i].token);
    for (int i = 0; i < exact->resolution_count; i++)
        bitset_add(tokens, exact->resolutions[i].token);
    FOR_EACH_BIT(token, tokens, grammar->token_words)
    {
        const Action right = automaton_action(walk->lr1, pair.lr1, token);
        const Action merged = automaton_action(walk->lalr, pair.lalr, token);
        if (right.kind == ACTION_SHIFT && merged.kind == ACTION_SHIFT)
            visit_state_pair(walk, (StatePair){merged.target, right.target, index});
        if (right.kind == merged.kind &&
            (right.kind != ACTION_REDUCE || right.target == merged.target))
            continue;
        if (!differs) {
            text_printf(out, "\n    LALR state %d (IELR state %d), after", pair.lalr, pair.lr1);
            report_pair_prefix(out, walk, index);
            text_add(out, " •\n");
        }
        differs = true;
        text_printf(out, "        on %s\n", grammar->symbols[token].name);
        report_pair_action(out, grammar, "LALR", merged);
        report_pair_action(out, grammar, "LR(1)", right);
    }
    for (int i = 0; i < exact->goto_count; i++) {
        const StateId merged = automaton_goto(walk->lalr, pair.lalr, exact->gotos[i].symbol);
        visit_state_pair(walk, (StatePair){merged, exact->gotos[i].target, index});
    }
    return differs;
}

void report_lalr(Text *out, Arena *scratch, const Grammar *grammar, const Limits *limits)
{
    Arena *arena = arena_child(scratch);
    PairWalk walk = {.arena = arena, .seen = {.arena = arena}};
    /* Without default reductions, every listed action is one that a lookahead asks for. */
    walk.lalr = lr_build(arena, grammar, LR_LALR, REDUCE_ACCEPTING, limits, NULL);
    walk.lr1 = lr_build(arena, grammar, LR_IELR, REDUCE_ACCEPTING, limits, NULL);
    report_heading(out, "States where LALR acts differently from LR(1)");
    if (walk.lalr == NULL || walk.lr1 == NULL) {
        text_add(out, "\n    (not known: the LR(1) automaton passes the limit on states)\n");
    } else {
        bool differs = false;
        visit_state_pair(&walk, (StatePair){0, 0, 0});
        for (int i = 0; i < walk.pairs.count; i++)
            differs |= compare_state_pair(out, &walk, i);
        text_add(out, differs ? "" : "\n    (none)\n");
    }
    arena_free(arena);
}
