/* Rules in the output: their actions, and the comments that name them. */
#ifndef PICI_EMIT_PARSER_ACTIONS_H
#define PICI_EMIT_PARSER_ACTIONS_H

#include "emit/parser/features.h"

/* Leaves the last line open. */
void emit_action(Text *out, const Emitter *emitter, RuleId id, const char *before);

/* Each appends a comment and a newline. */
void emit_rule_comment(Text *out, const Grammar *grammar, RuleId rule);
void emit_state_comment(Text *out, const Automaton *automaton, StateId id);

#endif
