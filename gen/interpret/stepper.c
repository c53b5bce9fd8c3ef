#include "interpret/stepper.h"

/* Nested empty rules can make a turn finite but exponentially long. */
enum { MOST_SPARE_TURN_STEPS = 100000, TURN_STEPS_PER_SLOT = 16 };

static StackId stack_with(Stepper *stepper, StackId below, StateId state)
{
    const int key[] = {below, state};
    const StackId stack = intern_ints(&stepper->numbers, key, COUNT_OF(key));
    if (stack == stepper->cells.count) {
        const int depth = below < 0 ? 0 : stepper->cells.items[below].depth + 1;
        PUSH(stepper->numbers.arena, &stepper->cells, (StackCell){below, state, depth, 0});
    }
    return stack;
}

Stepper stepper_create(Arena *arena, const Automaton *automaton)
{
    Stepper stepper = {.automaton = automaton, .numbers = {.arena = arena}};
    stack_with(&stepper, -1, 0);
    return stepper;
}

void stepper_begin_turn(Stepper *stepper, StackId stack)
{
    stepper->turn++;
    stepper->turn_depth = stepper->cells.items[stack].depth;
    stepper->turn_steps = 0;
}

/* A turn is endless if it meets a stack again, or piles up more slots than there are states. */
static bool turn_is_endless(Stepper *stepper, StackId stack)
{
    StackCell *cell = &stepper->cells.items[stack];
    const int states = stepper->automaton->state_count;
    const bool again = cell->last_turn == stepper->turn;
    cell->last_turn = stepper->turn;
    return again || cell->depth - stepper->turn_depth > states ||
           (++stepper->turn_steps - MOST_SPARE_TURN_STEPS) / TURN_STEPS_PER_SLOT >
               stepper->turn_depth + states;
}

Step stepper_step(Stepper *stepper, StackId stack, SymbolId token)
{
    const Automaton *automaton = stepper->automaton;
    if (turn_is_endless(stepper, stack))
        return (Step){STEP_ENDLESS, NO_RULE, stack};
    const Action action = automaton_action(automaton, stepper->cells.items[stack].state, token);
    if (action.kind == ACTION_ERROR)
        return (Step){STEP_ERROR, NO_RULE, stack};
    if (action.kind == ACTION_SHIFT && action.target == automaton->final_state)
        return (Step){STEP_ACCEPT, NO_RULE, stack};
    if (action.kind == ACTION_SHIFT)
        return (Step){STEP_SHIFT, NO_RULE, stack_with(stepper, stack, action.target)};
    const Rule *rule = &automaton->grammar->rules[action.target];
    for (int i = 0; i < rule->length; i++)
        stack = stepper->cells.items[stack].below;
    const StateId target = automaton_goto(automaton, stepper->cells.items[stack].state, rule->lhs);
    return (Step){STEP_REDUCE, action.target, stack_with(stepper, stack, target)};
}

Step stepper_feed(Stepper *stepper, StackId stack, SymbolId token)
{
    Step step = {STEP_REDUCE, NO_RULE, stack};
    stepper_begin_turn(stepper, stack);
    while (!step_ends_turn(step, token))
        step = stepper_step(stepper, step.stack, token);
    return step;
}
