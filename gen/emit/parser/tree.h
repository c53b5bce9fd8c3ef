/* The parts of a parser that api.tree adds. */
#ifndef PICI_EMIT_PARSER_TREE_H
#define PICI_EMIT_PARSER_TREE_H

#include "emit/parser/features.h"

/* tree.c. The store comes before the scanner and the parser's state, and the steps after them. */
void emit_tree_store(Text *out, const Emitter *emitter);
void emit_tree_entries(Text *out, const Emitter *emitter);
/* The statements of a reduction, before and after its action. */
void emit_tree_rule_start(Text *out, const Emitter *emitter, RuleId rule);
void emit_tree_rule_finish(Text *out, const Emitter *emitter, RuleId rule);

/* tree_interface.c */
void emit_tree_location_type(Text *out, const Emitter *emitter);
void emit_tree_declarations(Text *out, const Emitter *emitter);
void emit_tree_renames(Text *out, const Emitter *emitter);

#endif
