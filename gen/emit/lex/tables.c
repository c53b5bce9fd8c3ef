/* A state lists its distinct targets. Its shape tells for each class of bytes which of them to
 * take, and far fewer shapes occur than states. */
#include "emit/lex/tables.h"

#include "emit/c_text.h"

static void add_named_array(Text *out, const char *name, const char *part, const int *values,
                            int count)
{
    c_array(out, arena_printf(out->arena, "yy_%s_%s", name, part), values, count);
}

static void add_step_function(Text *out, const LexWriter *writer, const Dfa *dfa, const char *name)
{
    Arena *arena = writer->arena;
    Interner known = {.arena = arena};
    IntVector shapes = {0};
    IntVector targets = {0};
    int *shape_of = NEW_ARRAY(arena, int, dfa->state_count);
    int *first_target = NEW_ARRAY(arena, int, dfa->state_count);
    int *accepts = NEW_ARRAY(arena, int, dfa->state_count);
    int *position = arena_ints(arena, dfa->state_count, -1);
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        int shape[BYTE_VALUES] = {0};
        first_target[state] = targets.count;
        for (int c = 0; c < dfa->class_count; c++) {
            const DfaStateId target = dfa_next_of_class(dfa, state, c);
            if (position[target] < first_target[state]) {
                position[target] = targets.count;
                PUSH(arena, &targets, target);
            }
            shape[c] = position[target] - first_target[state];
        }
        shape_of[state] = intern_ints(&known, shape, dfa->class_count);
        for (int c = 0; shapes.count < known.keys.count * dfa->class_count; c++)
            PUSH(arena, &shapes, shape[c]);
        accepts[state] = dfa->accept[state] + 1;
    }
    Text arrays = {.arena = arena};
    add_named_array(&arrays, name, "start", dfa->starts, dfa->mode_count);
    add_named_array(&arrays, name, "accept", accepts, dfa->state_count);
    add_named_array(&arrays, name, "class", dfa->class_of, BYTE_VALUES);
    add_named_array(&arrays, name, "shape", shape_of, dfa->state_count);
    add_named_array(&arrays, name, "shapes", shapes.items, shapes.count);
    add_named_array(&arrays, name, "first", first_target, dfa->state_count);
    add_named_array(&arrays, name, "targets", targets.items, targets.count);
    const Hole holes[] = {{"name", name},
                          {"arrays", text_string(&arrays)},
                          {"classes", arena_printf(arena, "%d", dfa->class_count)},
                          {0}};
    add_lex_part(out, writer, "step.c", holes);
}

/* Each state gets a list of rules that ends in 0. Equal lists are one. */
static const char *lex_choice_arrays(const LexWriter *writer)
{
    Arena *arena = writer->arena;
    const LexMachine *machine = writer->machine;
    Interner known = {.arena = arena};
    int *starts = NEW_ARRAY(arena, int, machine->dfa.state_count);
    IntVector rules = {0};
    int *first = NEW_ARRAY(arena, int, machine->dfa.state_count);
    PUSH(arena, &rules, 0);
    for (DfaStateId state = 0; state < machine->dfa.state_count; state++) {
        const Tie tie = machine->choices[state];
        if (tie.count == 0)
            continue;
        const int number = intern_ints(&known, tie.rules, tie.count);
        if (starts[number] == 0) {
            starts[number] = rules.count;
            for (int i = 0; i <= tie.count; i++)
                PUSH(arena, &rules, i < tie.count ? tie.rules[i] + 1 : 0);
        }
        first[state] = starts[number];
    }
    Text arrays = {.arena = arena};
    c_array(&arrays, "yy_first_choice", first, machine->dfa.state_count);
    c_array(&arrays, "yy_choices", rules.items, rules.count);
    return text_string(&arrays);
}

const char *lex_tables(const LexWriter *writer, bool has_deep_states)
{
    const LexMachine *machine = writer->machine;
    Text out = {.arena = writer->arena};
    if (has_deep_states || machine->choices != NULL)
        add_step_function(&out, writer, &machine->dfa, "token");
    if (machine->choices != NULL)
        add_lex_part(&out, writer, "reject.c",
                     (Hole[]){{"arrays", lex_choice_arrays(writer)}, {0}});
    if (machine->heads.mode_count > 0) {
        add_step_function(&out, writer, &machine->heads, "head");
        add_lex_part(&out, writer, "head.c", NULL);
    }
    return text_string(&out);
}
