/* What the grammar's C code asks of the parser, as far as its words and its macros show.
 *
 * A miss must never change a result. A name that is not provided for stops the build, and so does
 * a use of the frame outside yyparse: see runtime/parser/split.h. */
#ifndef PICI_EMIT_PARSER_SURVEY_H
#define PICI_EMIT_PARSER_SURVEY_H

#include "base/interner.h"
#include "grammar/grammar.h"

/* Something that only a parser in one function can do. */
typedef struct {
    const char *cause; /* NULL for none. */
    Span span;
} Tie;

typedef struct {
    Interner words;         /* Those that may name a feature. */
    Interner unconditional; /* Likewise, in the grammar itself and outside any #if. */
    const bool *in_frame;   /* By rule: its action has to run in yyparse. */
    Tie tie;
    bool jumps;          /* It calls setjmp. */
    bool may_goto;       /* One action might jump into another. */
    bool reads_stack;    /* It uses Bison's variables for the stack, such as yyssp. */
    bool locating_looks; /* YYLLOC_DEFAULT uses more than its arguments and the parameters. */
    bool includes_own_header;
    /* What no layout provides for. */
    const char *macro_with_static; /* Its name, or NULL. */
    bool grows_by_alloca;
} Survey;

Survey survey_grammar(Arena *arena, const Grammar *grammar);
bool survey_has(const Interner *words, const char *word);
/* Whether actions keep lists or options. */
bool survey_has_forms(const Survey *survey);

#endif
