/* The run-time code of parse.recovery panic and repair. */
#ifndef PICI_EMIT_PARSER_MENDING_H
#define PICI_EMIT_PARSER_MENDING_H

#include "emit/parser/features.h"

/* The type yymender, which the parser's state holds. */
void emit_mending_state(Text *out, const Emitter *emitter);
/* yymend, yymend_start and yymend_finish, and what rich errors need. */
void emit_mending(Text *out, const Emitter *emitter);

#endif
