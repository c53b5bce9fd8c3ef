/* What the unit tests of automata and conflicts share. SEEDS=N tries more random grammars. */
#ifndef PICI_TESTS_LR_FIXTURES_H
#define PICI_TESTS_LR_FIXTURES_H

#include "lr/automaton.h"
#include "syntax/read.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

static inline int seed_count(int usual)
{
    const char *seeds = getenv("SEEDS");
    return seeds == NULL ? usual : (int)strtol(seeds, NULL, 10);
}

static inline const Grammar *grammar_of(Arena *arena, const char *text)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Grammar *grammar = read_grammar_string(arena, text, diag);
    if (grammar == NULL)
        ck_abort_msg("%.2000s", diag_text(diag));
    return grammar;
}

static inline const Automaton *build(Arena *arena, const Grammar *grammar, LrType type)
{
    const Limits limits = limits_default();
    return lr_build(arena, grammar, type, REDUCE_ACCEPTING, &limits, NULL);
}

static inline SymbolId symbol_named(const Grammar *grammar, const char *name)
{
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (strcmp(grammar->symbols[symbol].name, name) == 0)
            return symbol;
    ck_abort_msg("no symbol %s", name);
    return NO_SYMBOL;
}

#endif
