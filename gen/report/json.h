/* The grammar and the automaton as JSON. docs/reports.md describes the format. */
#ifndef PICI_REPORT_JSON_H
#define PICI_REPORT_JSON_H

#include "base/text.h"
#include "lr/automaton.h"

void write_json(Text *out, const Automaton *automaton);

/* Parts that the HTML page shares. Strings are safe inside a <script> element too. */
void json_string(Text *out, const char *string);
/* The text that it covers, or null for no place. */
void json_span(Text *out, Span span);
void json_numbers(Text *out, const int *numbers, int count);
void json_token_set(Text *out, const Grammar *grammar, const BitWord *set);
void json_actions(Text *out, const Action *actions, int count);
void json_kernel_member(Text *out, const Grammar *grammar, const State *state);
/* The comma before all elements but the first. */
void json_separate(Text *out, int index);
/* The members of the document but "states", each followed by a comma. */
void json_head_members(Text *out, const Automaton *automaton);
/* A state's members "symbol", "default", "gotos", "conflicts" and "resolved". */
void json_state_members(Text *out, const State *state);

#endif
