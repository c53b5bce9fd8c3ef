/* Copies the user's C into the output, with $ and @ translated and #line directives around it. */
#ifndef PICI_EMIT_USER_CODE_H
#define PICI_EMIT_USER_CODE_H

#include "base/text.h"
#include "grammar/grammar.h"

typedef struct {
    const Grammar *grammar; /* NULL for a flex file, whose code has no references. */
    const char *grammar_path;
    bool no_lines; /* Besides what the grammar says. */
} CodeWriter;

/* What the references in a piece of code stand for. */
typedef struct {
    const char *value;    /* The C lvalue of $$, of type YYSTYPE. */
    const char *location; /* The C lvalue of @$. */
    SymbolId symbol;      /* Whose tag $$ has, where the code does not say; or NO_SYMBOL. */
    int depth;            /* In an action: how many symbols lie before it. */
} CodeScope;

/* Appends whole lines. `scope` is NULL for code without references. */
void user_code_write(Text *out, const CodeWriter *writer, const Code *code, const CodeScope *scope);
void user_code_write_all(Text *out, const CodeWriter *writer, const CodeList *list);

/* The text with each #line that leads back to the output file filled in. Call it once, last. */
Text user_code_number_lines(Arena *arena, const Text *text, const char *path);
/* The text without its #line directives, for people to read. */
const char *user_code_without_lines(Arena *arena, const Text *text);

/* The member of YYSTYPE that holds a symbol's value under "%define api.value.type union". */
const char *union_member_name(Arena *arena, const Grammar *grammar, SymbolId symbol);

#endif
