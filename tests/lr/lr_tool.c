/* For bison_test.sh:
 *
 *     lr_tool random SEED    prints a grammar
 *     lr_tool dump FILE      prints its automaton, a fact a line, as bison_facts.awk does Bison's
 */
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

static int dump_file(Arena *arena, const char *path)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const char *text = grammar_file_text(arena, path);
    const Grammar *grammar = text == NULL ? NULL : read_grammar_string(arena, text, diag);
    const Limits limits = limits_default();
    const Automaton *automaton = grammar == NULL
                                     ? NULL
                                     : lr_build(arena, grammar, grammar->settings.lr_type,
                                                grammar->settings.default_reduction, &limits, diag);
    if (automaton == NULL) {
        fprintf(stderr, "%s: no automaton\n%s", path, diag_text(diag));
        return EXIT_FAILURE;
    }
    printf("states %d\n", automaton->state_count);
    printf("conflicts %d %d\n", automaton->sr_conflicts, automaton->rr_conflicts);
    for (StateId id = 0; id < automaton->state_count; id++)
        dump_state(automaton, id);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    Arena *arena = arena_create(NULL);
    int status = EXIT_FAILURE;
    if (argc == 3 && strcmp(argv[1], "random") == 0)
        status = fputs(random_grammar(arena, (int)strtol(argv[2], NULL, 10)), stdout) < 0;
    else if (argc == 3 && strcmp(argv[1], "dump") == 0)
        status = dump_file(arena, argv[2]);
    arena_free(arena);
    return status;
}
