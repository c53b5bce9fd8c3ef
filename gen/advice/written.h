/* What the author wrote, and so can be told to edit. */
#ifndef PICI_ADVICE_WRITTEN_H
#define PICI_ADVICE_WRITTEN_H

#include "grammar/grammar.h"

/* The last that begins at or before the span. */
const Passage *passage_at(const Grammar *grammar, Span span);

bool is_users_nonterminal(const Grammar *grammar, SymbolId symbol);
/* Whether the rule stands in the file symbol for symbol. */
bool is_as_written(const Grammar *grammar, RuleId rule);
/* The token of its %prec, or NO_SYMBOL. */
SymbolId kept_precedence(const Rule *rule);

/* Whether that is worth a trial. */
bool can_inline(const Grammar *grammar, SymbolId symbol);
/* As ('+' | '-'), which is inlined unasked once one of the tokens has a precedence. */
bool is_group_of_tokens(const Grammar *grammar, SymbolId symbol);

/* How the text of an option, a list or a group changes at its two ends, to have it inlined. */
typedef struct {
    const char *head;
    int head_cut;
    const char *tail;
    int tail_cut;
    const char *declaration; /* Of a rule that the new text calls, or NULL. */
} FormEdit;

FormEdit inlined_form(Arena *arena, const Grammar *grammar, SymbolId symbol, const char *text);

/* `stem`, with a number if a symbol has that name. */
const char *unused_name(Arena *arena, const Grammar *grammar, const char *stem);

#endif
