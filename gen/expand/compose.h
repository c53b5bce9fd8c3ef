/* Puts actions together from text, references and parts of the user's code. */
#ifndef PICI_EXPAND_COMPOSE_H
#define PICI_EXPAND_COMPOSE_H

#include "expand/signs.h"
#include "grammar/draft.h"

typedef struct {
    Draft *draft;
    Code *code;
} Composer;

Composer compose(Draft *draft, Span span);
void put_piece(const Composer *out, Piece piece);
void put_text(const Composer *out, const char *format, ...) PRINTF_LIKE(2, 3);
/* `position` is 0 for the rule's result. */
void put_reference(const Composer *out, PieceKind kind, int position, const char *tag);
void put_between(const Composer *out, const Code *code, CodePlace begin, CodePlace end);
void put_all(const Composer *out, const Code *code);
/* What follows is the user's code from this place on. */
void put_place(const Composer *out, Span span);

/* These two go around an lvalue of type YYSTYPE, to give it this type, which may be NULL. */
void put_type_opening(const Composer *out, const char *tag);
void put_type_closing(const Composer *out, const char *tag);

/* Variants destroy themselves, and their $$ starts empty instead of as a copy of $1. */
bool composes_variants(const Composer *out);
bool composes_cxx(const Composer *out);
/* The member of a list's record that holds its values, which have that tag. */
void put_items(const Composer *out, const char *tag);
const char *value_type_name(const Composer *out);

#endif
