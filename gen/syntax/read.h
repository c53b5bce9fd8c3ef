/* Grammar text -> Grammar. One run reports all errors. */
#ifndef PICI_SYNTAX_READ_H
#define PICI_SYNTAX_READ_H

#include "base/limits.h"
#include "grammar/grammar.h"
#include "grammar/variables.h"

/* What the command line says before the grammar is read. */
typedef struct {
    DefinitionList definitions; /* -D and -F */
    const char *name_prefix;    /* -p */
    const char *skeleton;       /* -S */
    const char *language;       /* -L */
    bool prefers_lalr;          /* Called as bison or yacc. */
    bool yacc;
    bool posixly_correct;
    bool locations;
    bool trace;
    bool token_table;
    bool no_lines;
} Presets;

/* NULL after an error. #line directives in the grammar are added to `source`. */
const Grammar *read_grammar(Arena *arena, Source *source, const Presets *presets,
                            const Limits *limits, Diagnostics *diag);
/* Reads `text` as the file "grammar.y", with no presets and the default limits. For `diag`, see
 * diag_create. */
const Grammar *read_grammar_string(Arena *arena, const char *text, Diagnostics *diag);

/* Reports a value of %language or -L that pici does not support, and tells whether it is C++. */
bool check_language(Diagnostics *diag, const char *language, Span span);

#endif
