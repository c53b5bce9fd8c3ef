/* A flex scanner's C, and its header. */
#ifndef PICI_EMIT_LEX_EMIT_H
#define PICI_EMIT_LEX_EMIT_H

#include "base/text.h"
#include "lex/machine.h"

/* `path` is the name that #line directives give the file. */
Text emit_lex_scanner(Arena *arena, const LexMachine *machine, const char *path);
Text emit_lex_header(Arena *arena, const LexMachine *machine, const char *path);

#endif
