/* What the writers of a flex scanner's parts share. */
#ifndef PICI_EMIT_LEX_PARTS_H
#define PICI_EMIT_LEX_PARTS_H

#include "base/template.h"
#include "emit/user_code.h"
#include "lex/machine.h"

typedef struct {
    Arena *arena;
    const LexMachine *machine;
    const LexSpec *spec;
    const LexSettings *settings;
    CodeWriter code_writer;
    const char *prefix; /* What stands for "yy" in the public names of the file being written. */
} LexWriter;

/* Appends a file of templates/lex. Besides `holes`, which may be NULL, these are always there:
 *   @yy@                        the prefix
 *   @optional@, @optional_end@  around definitions that go if nothing uses them
 *   @g@                         what comes before a member of the scanner's state
 *   @guts@                      the line that declares what @g@ needs
 *   @scanner@, @and_scanner@    the scanner as the only parameter, or as the last
 *   @self@, @and_self@          the same as an argument */
void add_lex_part(Text *out, const LexWriter *writer, const char *name, const Hole *holes);
const char *lex_part(const LexWriter *writer, const char *name, const Hole *holes);
const char *lex_code(const LexWriter *writer, const CodeList *list);

/* The macros YYOPTION_... and YYWITH_..., which settle the conditions in the templates. */
void add_lex_facts(Text *out, const LexWriter *writer);

#endif
