/* --strip: the grammar without its C code, types and scanner. */
#ifndef PICI_GRAMMAR_STRIP_H
#define PICI_GRAMMAR_STRIP_H

#include "base/text.h"
#include "grammar/grammar.h"

/* Writes "{}" for each action. Read again, the text gives the same numbers and automaton. */
void write_stripped(Text *out, const Grammar *grammar);

typedef VECTOR(const Rule *) RuleList;

/* The rules that plain yacc would list, useless ones too. Those of short forms come last. */
RuleList rules_in_file_order(Arena *arena, const Grammar *grammar);
const char *stripped_name(const Grammar *grammar, SymbolId id);
/* The rule's own %expect and %expect-rr. */
void strip_expectations(Text *out, const Rule *rule);

#endif
