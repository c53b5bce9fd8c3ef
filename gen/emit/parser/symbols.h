/* What the parser knows about symbols: their kinds, names, codes, printers and destructors. */
#ifndef PICI_EMIT_PARSER_SYMBOLS_H
#define PICI_EMIT_PARSER_SYMBOLS_H

#include "emit/parser/features.h"

void emit_symbol_kinds(Text *out, const Emitter *emitter);
/* YYTRANSLATE, and the cold arrays that messages, traces and destructors read. */
void emit_symbol_data(Text *out, const Emitter *emitter);
bool has_printers(const Grammar *grammar);
void emit_printer(Text *out, const Emitter *emitter);
void emit_destructor(Text *out, const Emitter *emitter);

/* The parts that the C++ interface shares. A kind's name comes without its prefix. */
const char *kind_name(const Emitter *emitter, SymbolId id);
const char *quoted_name(const Grammar *grammar, SymbolId id);
/* A case for each symbol whose name in detailed messages is not its quoted one. */
const char *plain_name_cases(Arena *arena, const Grammar *grammar);
void emit_rule_heads(Text *out, const Emitter *emitter);
void emit_rule_lines(Text *out, const Emitter *emitter);

#endif
