/* forge KIND SEED [GRAMMAR TOKENS]: writes the files forged.y and input.
 * forge passes: lists the names that --disable-pass takes.
 *
 * Without a grammar it draws random ones until one suits the kind and has sentences. */
#include "forge.h"

#include "bench/workshop.h"
#include "flow/options.h"
#include "syntax/read.h"

#include <stdlib.h>
#include <string.h>

enum { RANDOM_INPUT_TOKENS = 1500, FEWEST_SENTENCES = 3, MOST_CANONICAL_STATES = 1500 };

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    Kind kind;
    Random random;
    const Grammar *grammar;
    Features features;
    Sentences sentences;
} Forge;

static const Automaton *build(const Forge *forge, LrType type)
{
    Limits limits = limits_default();
    limits.most[LIMIT_STATES] = MOST_CANONICAL_STATES;
    return lr_build(forge->arena, forge->grammar, type, REDUCE_MOST, &limits, NULL);
}

static bool draw_grammar(Forge *forge)
{
    Text text = {.arena = forge->arena};
    forge_random_grammar(&text, &forge->random);
    forge->grammar = read_grammar_string(forge->arena, text_string(&text), forge->diag);
    if (forge->grammar == NULL)
        return true;
    forge->features = forge_features(forge->kind, forge->grammar, &forge->random);
    const bool wants_lr1 = forge->kind == KIND_EXACT || forge->kind == KIND_CALM;
    /* LAC runs no action, so nothing would stop it in a cycle. */
    if ((forge->features.lac || wants_lr1) && forge_is_cyclic(forge->arena, forge->grammar))
        return false;

    const Automaton *automaton = build(forge, LR_LALR);
    if (automaton == NULL || build(forge, LR_CANONICAL) == NULL)
        return false;
    if (wants_lr1) {
        const int lalr_states = automaton->state_count;
        automaton = build(forge, LR_IELR);
        if (automaton == NULL || automaton->state_count <= lalr_states)
            return false;
    }
    forge->sentences = sentences_invent(forge->arena, automaton, RANDOM_INPUT_TOKENS,
                                        (uint32_t)forge->random.state);
    return forge->sentences.count >= FEWEST_SENTENCES;
}

static bool load_grammar(Forge *forge, const char *path, const char *token_path)
{
    Text text = {.arena = forge->arena};
    if (!workshop_load(path, &text))
        return false;
    forge->grammar = read_grammar_string(forge->arena, text_string(&text), forge->diag);
    if (forge->grammar == NULL)
        return false;
    forge->features = forge_features(forge->kind, forge->grammar, &forge->random);
    return sentences_read(forge->arena, forge->grammar, token_path, &forge->sentences, forge->diag);
}

static bool write_test(Forge *forge)
{
    Text grammar = {.arena = forge->arena};
    Text input = {.arena = forge->arena};
    forge_instrument(&grammar, forge->grammar, &forge->features, &forge->random);
    forge_input(&input, forge->grammar, &forge->features, &forge->sentences, &forge->random);
    Workshop here;
    return workshop_open(&here, forge->arena, ".", forge->diag) &&
           workshop_write(&here, "forged.y", &grammar) && workshop_write(&here, "input", &input);
}

int main(int argc, char **argv)
{
    static const char *const kinds[] = {"plain", "rich", "traced", "shallow", "exact", "calm"};
    if (argc == 2 && strcmp(argv[1], "passes") == 0) {
        for (int pass = 0; flow_pass_name(pass) != NULL; pass++)
            puts(flow_pass_name(pass));
        return EXIT_SUCCESS;
    }
    int kind = 0;
    while (argc > 1 && kind < COUNT_OF(kinds) && strcmp(kinds[kind], argv[1]) != 0)
        kind++;
    if ((argc != 3 && argc != 5) || kind == COUNT_OF(kinds)) {
        fputs("usage: forge plain|rich|traced|shallow|exact|calm SEED [GRAMMAR TOKENS]\n", stderr);
        return EXIT_FAILURE;
    }
    Forge forge = {.arena = arena_create(NULL), .kind = (Kind)kind};
    forge.diag = diag_create(forge.arena, NULL);
    forge.random.state = (strtoull(argv[2], NULL, 10) * 8 + (unsigned)kind) * 0x9E3779B97F4A7C15U;

    bool good;
    if (argc == 5) {
        good = load_grammar(&forge, argv[3], argv[4]);
    } else {
        while (!draw_grammar(&forge))
            continue;
        good = forge.grammar != NULL;
    }
    good = good && write_test(&forge);
    if (!good)
        fprintf(stderr, "forge: failed\n%s", diag_text(forge.diag));
    arena_free(forge.arena);
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
