/* For the shell tests:
 *
 *     lr_tool random SEED    prints a grammar
 *     lr_tool dump FILE      prints its automaton, a fact a line, as bison_facts.awk does Bison's
 *     lr_tool ielr FILE      fails unless IELR acts like canonical LR(1) */
#include "equivalence.h"
#include "grammar_file.h"
#include "lr/automaton.h"
#include "random_grammar.h"
#include "syntax/read.h"

#include <stdlib.h>
#include <string.h>

static void dump_state(const Automaton *automaton, StateId id)
{
    static const char *const verbs[] = {"error", "shift", "reduce"};
    const Symbol *symbols = automaton->grammar->symbols;
    const State *state = &automaton->states[id];
    for (int i = 0; i < state->action_count; i++) {
        const Action action = state->actions[i];
        printf("%d %s %s %d\n", id, symbols[action.token].name, verbs[action.kind], action.target);
    }
    for (int i = 0; i < state->goto_count; i++)
        printf("%d %s goto %d\n", id, symbols[state->gotos[i].symbol].name, state->gotos[i].target);
    for (int i = 0; i < state->conflict_count; i++)
        printf("%d %s loses %d\n", id, symbols[state->conflicts[i].token].name,
               state->conflicts[i].rule);
    if (state->default_rule != NO_RULE)
        printf("%d default %d\n", id, state->default_rule);
    if (state->action_count > 0)
        printf("%d reads\n", id);
}

static const Grammar *load_grammar(Arena *arena, const char *path)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const char *text = grammar_file_text(arena, path);
    const Grammar *grammar = text == NULL ? NULL : read_grammar_string(arena, text, diag);
    if (grammar == NULL)
        fprintf(stderr, "%s: no grammar\n%s", path, diag_text(diag));
    return grammar;
}

static bool dump_automaton(Arena *arena, const Grammar *grammar)
{
    const Limits limits = limits_default();
    const Automaton *automaton = lr_build(arena, grammar, grammar->settings.lr_type,
                                          grammar->settings.default_reduction, &limits, NULL);
    if (automaton == NULL)
        return false;
    printf("states %d\n", automaton->state_count);
    printf("conflicts %d %d\n", automaton->sr_conflicts, automaton->rr_conflicts);
    for (StateId id = 0; id < automaton->state_count; id++)
        dump_state(automaton, id);
    return true;
}

static bool ielr_is_canonical(Arena *arena, const Grammar *grammar)
{
    const Limits limits = limits_default();
    const Automaton *ielr = lr_build(arena, grammar, LR_IELR, REDUCE_ACCEPTING, &limits, NULL);
    const Automaton *canonical =
        lr_build(arena, grammar, LR_CANONICAL, REDUCE_ACCEPTING, &limits, NULL);
    return ielr != NULL && canonical != NULL && acts_like_canonical(arena, canonical, ielr);
}

static bool run_command(Arena *arena, const char *command, const char *operand)
{
    if (strcmp(command, "random") == 0)
        return fputs(random_grammar(arena, (int)strtol(operand, NULL, 10)), stdout) >= 0;
    const Grammar *grammar = load_grammar(arena, operand);
    if (grammar != NULL && strcmp(command, "dump") == 0)
        return dump_automaton(arena, grammar);
    return grammar != NULL && strcmp(command, "ielr") == 0 && ielr_is_canonical(arena, grammar);
}

int main(int argc, char **argv)
{
    Arena *arena = arena_create(NULL);
    const bool succeeded = argc == 3 && run_command(arena, argv[1], argv[2]);
    arena_free(arena);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
