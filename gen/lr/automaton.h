/* The LR automaton, with its conflicts resolved. LALR states have Bison's numbers. */
#ifndef PICI_LR_AUTOMATON_H
#define PICI_LR_AUTOMATON_H

#include "base/limits.h"
#include "grammar/grammar.h"

typedef int StateId;
enum { NO_STATE = -1 };

typedef struct {
    SymbolId symbol;
    StateId target;
} Transition;

typedef enum { ACTION_ERROR, ACTION_SHIFT, ACTION_REDUCE } ActionKind;

typedef struct {
    SymbolId token;
    ActionKind kind; /* An explicit error comes from %nonassoc, and overrides the default rule. */
    int target;      /* The state of a shift, or the rule of a reduction. */
    PAD_FOR_TCC
} Action;

typedef struct {
    RuleId rule;
    const BitWord *lookahead; /* Before conflicts are resolved. */
} Reduction;

typedef enum { CONFLICT_SHIFT_REDUCE, CONFLICT_REDUCE_REDUCE } ConflictKind;

/* A conflict that precedence does not settle. On each token, the earliest reduction conflicts with
 * the shift and every later one with the earliest, so that these count as Bison counts. */
typedef struct {
    ConflictKind kind;
    SymbolId token;
    RuleId rule;   /* The reduction that loses. */
    RuleId winner; /* The reduction that it loses to, or NO_RULE for the shift. */
} Conflict;

/* A shift/reduce conflict that precedence settles. */
typedef struct {
    SymbolId token;
    RuleId rule;
    ActionKind outcome;
} Resolution;

typedef struct {
    SymbolId symbol; /* The symbol that leads here; NO_SYMBOL for state 0. */
    const ItemId *kernel;
    int kernel_count;
    const BitWord *kernel_lookaheads; /* A set of `token_words` for each kernel item in turn. */

    /* What the parser does: the action listed for the token, else the default rule, else an error.
     * A state with no listed action acts without reading a token, exactly where Bison's does. */
    const Action *actions; /* By ascending token, `error` included. */
    int action_count;
    RuleId default_rule;
    const Transition *gotos; /* By ascending nonterminal. */
    int goto_count;

    /* What that was made from. A shift that lost to precedence may have NO_STATE as its target. */
    const Transition *shifts;
    int shift_count;
    const Reduction *reductions;
    int reduction_count;
    const Conflict *conflicts;
    int conflict_count;
    const Resolution *resolutions;
    int resolution_count;
} State;

typedef struct {
    const Grammar *grammar;
    LrType type;
    const State *states;
    int state_count;
    StateId final_state; /* After $end. Entering it accepts. NO_STATE if conflicts cut it off. */
    int sr_conflicts;    /* Counted as Bison counts them. */
    int rr_conflicts;
    bool has_split_states; /* If not, IELR and canonical LR(1) came out the same as LALR. */
    /* The tokens whose level, or associativity, settled a conflict, even in a state now dropped. */
    const BitWord *used_precedence;
    const BitWord *used_associativity;
} Automaton;

/* NULL if a limit is passed, which is reported unless `diag` is NULL. */
const Automaton *lr_build(Arena *arena, const Grammar *grammar, LrType type,
                          DefaultReduction default_reduction, const Limits *limits,
                          Diagnostics *diag);

/* The action on a token, with the default rule applied. */
Action automaton_action(const Automaton *automaton, StateId state, SymbolId token);
/* Whether the token is a keyword of %fallback that the state treats just as its fallback. */
bool acts_as_fallback(const Automaton *automaton, StateId state, SymbolId token);
/* NO_STATE if there is none. */
StateId automaton_goto(const Automaton *automaton, StateId state, SymbolId nonterminal);
/* By rule: whether some state reduces by it. */
bool *find_reduced_rules(Arena *arena, const Automaton *automaton);

static inline SymbolId item_lhs(const Grammar *grammar, ItemId item)
{
    return grammar->rules[grammar->items[item].rule].lhs;
}

static inline ItemId reduction_item(const Grammar *grammar, RuleId rule)
{
    return grammar->rules[rule].first_item + grammar->rules[rule].length;
}

/* The index of the transition on `symbol` in an ascending list, or -1. */
int find_transition(const Transition *transitions, int count, SymbolId symbol);

#endif
