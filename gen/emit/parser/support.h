/* The run-time code of a parser: those files of runtime/ that its features need, in order, with
 * the generated parts between them. */
#ifndef PICI_EMIT_PARSER_SUPPORT_H
#define PICI_EMIT_PARSER_SUPPORT_H

#include "emit/parser/direct.h"

/* The macros that select among the run-time code. */
void emit_switches(Text *out, const Emitter *emitter);
/* All that comes before the states. `direct` is NULL for the table back end. */
void emit_support(Text *out, const Emitter *emitter, const DirectParser *direct);
/* What has to stay of it, even if the output itself makes no use of the name. */
const char *public_names(const Emitter *emitter);

#endif
