/* --parse: a text's tree or its errors, with no C compiler. */
#ifndef PICI_INTERPRET_PARSE_TEXT_H
#define PICI_INTERPRET_PARSE_TEXT_H

#include "base/text.h"
#include "interpret/tree_builder.h"
#include "lr/automaton.h"
#include "scanner/rules.h"

typedef struct {
    const char *path; /* As messages name it. */
    Text text;
    TreeFormat format;
    FILE *output;
    FILE *errors; /* For those of the text. */
} ParseRequest;

/* Fails `diag` if the text has an error. */
void parse_text(Arena *arena, const Automaton *automaton, const Scanner *scanner,
                const ParseRequest *request, Diagnostics *diag);

#endif
