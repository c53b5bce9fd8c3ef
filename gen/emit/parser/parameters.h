/* The user's parameters: in signatures, in calls, and inside the parser's state. */
#ifndef PICI_EMIT_PARSER_PARAMETERS_H
#define PICI_EMIT_PARSER_PARAMETERS_H

#include "emit/lists.h"
#include "emit/parser/features.h"

/* The macros through which the run-time code reaches the parameters, yylex and yyerror. */
void emit_parameter_macros(Text *out, const Emitter *emitter);
/* Each declaration after ", ", as yyparse's definition has it. */
const char *and_frame_formals(const Emitter *emitter);

#endif
