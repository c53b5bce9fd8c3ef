/* The run-time code of parse.error rich. */
#ifndef PICI_EMIT_PARSER_RICH_H
#define PICI_EMIT_PARSER_RICH_H

#include "emit/parser/features.h"

/* The types that programs get, and the function that formats them. */
const char *rich_types(const Emitter *emitter);
const char *rich_declarations(const Emitter *emitter);
/* The grammar's facts, the diagnosis and the log. */
void emit_diagnosis(Text *out, const Emitter *emitter);
/* What the frame calls. This needs the tokens of repair. */
void emit_reports(Text *out, const Emitter *emitter);

#endif
