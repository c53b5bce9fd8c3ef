/* Runs an automaton one step at a time. Stacks are immutable and shared, so that a caller can try
 * many tokens on one, and equal stacks have equal numbers. */
#ifndef PICI_INTERPRET_STEPPER_H
#define PICI_INTERPRET_STEPPER_H

#include "base/compiler.h"
#include "base/interner.h"
#include "lr/automaton.h"

typedef int StackId;
enum { START_STACK = 0 };

typedef struct {
    StackId below;
    StateId state;
    int depth;
    int last_turn;
} StackCell;

/* A turn is all the steps on one lookahead. */
typedef struct {
    const Automaton *automaton;
    Interner numbers;
    VECTOR(StackCell) cells;
    int turn;
    int turn_depth;
    int turn_steps;
} Stepper;

/* STEP_ENDLESS: resolved conflicts can leave a cycle of reductions. */
typedef enum { STEP_SHIFT, STEP_REDUCE, STEP_ACCEPT, STEP_ERROR, STEP_ENDLESS } StepKind;

typedef struct {
    StepKind kind;
    RuleId rule;
    StackId stack; /* After the step. */
    PAD_FOR_TCC
} Step;

Stepper stepper_create(Arena *arena, const Automaton *automaton);
void stepper_begin_turn(Stepper *stepper, StackId stack);
Step stepper_step(Stepper *stepper, StackId stack, SymbolId token);
/* A whole turn. $end is never used up, so a turn on it does not end in a shift. */
Step stepper_feed(Stepper *stepper, StackId stack, SymbolId token);

/* Whether the turn has shifted a keyword as the token that it falls back to. */
static inline bool step_fell_back(const Stepper *stepper, Step step, SymbolId token)
{
    return step.kind == STEP_SHIFT &&
           stepper->automaton->states[stepper->cells.items[step.stack].state].symbol != token;
}

static inline bool step_ends_turn(Step step, SymbolId token)
{
    return step.kind != STEP_REDUCE && (step.kind != STEP_SHIFT || token != SYMBOL_END);
}

#endif
