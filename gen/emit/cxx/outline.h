/* What the header and the implementation of a C++ parser both fill their outlines with. */
#ifndef PICI_EMIT_CXX_OUTLINE_H
#define PICI_EMIT_CXX_OUTLINE_H

#include "base/template.h"
#include "emit/parser/features.h"

const char *cxx_fill(Arena *arena, const char *path, const Hole *holes);
const char *cxx_code(const Emitter *emitter, const CodeList *list);
const char *cxx_open_namespace(const Emitter *emitter);
const char *cxx_close_namespace(const Emitter *emitter);
/* The constructor's. Each name gets the suffix _yyarg, since a member has the name itself. */
const char *cxx_formals(const Emitter *emitter);

/* The macros that the outlines' conditions ask for, and `more` of them. */
const char *cxx_facts(const Emitter *emitter, const char *more);
/* The text with those conditions settled, and without the helpers that it leaves unused. */
Text cxx_settle(Arena *arena, const char *text);

#endif
