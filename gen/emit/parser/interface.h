/* The parser's public declarations, which are the header and also part of the parser. */
#ifndef PICI_EMIT_PARSER_INTERFACE_H
#define PICI_EMIT_PARSER_INTERFACE_H

#include "emit/parser/features.h"

void emit_interface(Text *out, const Emitter *emitter);
/* The macros that give the parser's own names their prefix, with the types in `runtime`. */
void emit_renames(Text *out, const Emitter *emitter, const char *runtime);
/* YYEOF and its like, where the token enumeration has them under other names. */
void emit_special_token_macros(Text *out, const Emitter *emitter);
/* What yypush_parse takes between the parser and the user's parameters. */
const char *push_token_formals(const Emitter *emitter);

/* Reports each token whose C name the parser needs for something else. */
void check_token_names(const Emitter *emitter, Diagnostics *diag);

/* The token's enumerator, or NULL if there is no way to spell it. */
const char *token_enumerator(const Emitter *emitter, SymbolId token);
/* What the prefixes make of a name such as YYEMPTY. */
const char *special_name(const Emitter *emitter, const char *name);
/* The lines that define YYDEBUG, or its prefixed name, where the user has not. */
const char *debug_default(const Emitter *emitter);

#endif
