/* The user's parameters: in signatures, in calls, and inside the parser's state. */
#ifndef PICI_EMIT_PARSER_PARAMETERS_H
#define PICI_EMIT_PARSER_PARAMETERS_H

#include "emit/parser/features.h"

/* Each parameter's declaration, or name, after ", ". */
const char *and_declarations(Arena *arena, const ParameterList *parameters);
const char *and_names(Arena *arena, const ParameterList *parameters);
/* Such a list without its first comma, or `empty`. */
const char *without_and(const char *list, const char *empty);

bool yyerror_takes_location(const Settings *settings);

/* The macros through which the run-time code reaches the parameters, yylex and yyerror. */
void emit_parameter_macros(Text *out, const Emitter *emitter);

#endif
