/* The user's parameters as lists in C, for signatures and calls. */
#ifndef PICI_EMIT_LISTS_H
#define PICI_EMIT_LISTS_H

#include "grammar/settings.h"

/* Each parameter's declaration, or name, after ", ". */
const char *and_declarations(Arena *arena, const ParameterList *parameters);
const char *and_names(Arena *arena, const ParameterList *parameters);
/* Such a list without its first comma, or `empty`. */
const char *without_and(const char *list, const char *empty);

bool yyerror_takes_location(const Settings *settings);

#endif
